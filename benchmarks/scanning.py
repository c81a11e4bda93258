"""Measures scanning from end to end: papers are built, filled in, degraded, scanned and graded.

Run: python benchmarks/scanning.py ZIP [--students N] [--writers tuning|held-out] [--only reading|speed|build]

ZIP is as for handwriting.py. Times are CPU seconds, which other work on the machine disturbs least.
"""

import argparse
import csv
import json
import os
import re
import statistics
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path
from random import Random

import numpy as np
import psutil
from building import tree_megabytes
from copier import CONDITIONS, sensor
from handwriting import load
from PIL import Image
from starter_course import write_course

from quizgen.exams.folder import ExamFolder
from quizgen.exams.printings import read_printings
from quizgen.scanning.pen import FilledPaper

# Each part's key is its own input, so that it can be a number that somebody wrote, or one much like it.
WRONG = ["look-alike digit", "any digit", "near miss", "sign", "power of ten"]
PARTS = ["right"] * 8 + WRONG + ["any digit", "blank"]
CHOICE = """\
title: A choice
statement: Choose.
parts:
  - ask: Which is right?
    options: [{text: This, right: true}, {text: That}, {text: The other}, {text: None}]
"""
_CONFUSED = dict(zip("0123456789", "6778965134", strict=True))


def quizgen(*arguments):
    """Runs a command, and returns its CPU seconds and the peak of its processes' megabytes, summed."""
    command = [sys.executable, "-m", "quizgen", *map(str, arguments)]
    before, peak = sum(os.times()[2:4]), 0
    with tempfile.TemporaryFile() as log:
        process = psutil.Popen(command, stdout=log, stderr=log)
        while process.poll() is None:
            peak = max(peak, tree_megabytes(process))
            time.sleep(0.2)
        if process.returncode:
            log.seek(0)
            sys.exit(log.read().decode())
    return sum(os.times()[2:4]) - before, peak


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def value(label):
    return float(label.replace(",", "."))


def keys_for(kind, labels, random):
    """Returns keys, each with the labels that a student will write for it."""
    keys = defaultdict(list)
    for label in labels:
        place = random.choice([at for at, character in enumerate(label) if character.isdigit()])
        key = {
            "look-alike digit": value(label[:place] + _CONFUSED[label[place]] + label[place + 1 :]),
            "any digit": value(label[:place] + random.choice("0123456789") + label[place + 1 :]),
            "near miss": value(label) * random.choice((0.96, 0.975, 1.025, 1.04)),
            "sign": -value(label),
            "power of ten": value(label) * random.choice((0.1, 10, 100)),
        }.get(kind, value(label))
        key = float(f"{key:.6g}")
        if key and (kind in ("right", "blank") or abs(value(label) / key - 1) > 0.02):
            keys[key].append(label)
    return keys


def write_exam(folder, keys, students, random):
    inputs, steps, parts = {}, {}, []
    for place, kind in enumerate(PARTS):
        for_each_picture = [key for key, labels in keys[kind].items() for _ in labels]
        inputs[f"k{place}"] = {"choose": random.sample(for_each_picture, 100)}
        steps[f"y{place}"] = {"is": f"k{place}"}
        parts.append({"ask": f"Copy {{{{ k{place} }}}}.", "answer": f"y{place}", "space": 1.5})
    problem = {"title": "Copying", "inputs": inputs, "steps": steps, "statement": "Copy.", "parts": parts}
    (folder / "copy.yaml").write_text(json.dumps(problem), encoding="utf-8")
    (folder / "choice.yaml").write_text(CHOICE, encoding="utf-8")
    exam = "title: Benchmark\nseed: 1\nproblems: [copy.yaml, choice.yaml]\n"
    (folder / "exam.yaml").write_text(exam, encoding="utf-8")
    roster = [f"S{number:03},{'yes' * (number % 11 == 10)}" for number in range(students)]
    (folder / "roster.csv").write_text("\n".join(["id,large_print", *roster]), encoding="utf-8")


def in_ink(strokes, random):
    """Returns strokes 3.5 to 6.5 mm tall, in anything from black pen to pencil."""
    scale, darkness = random.uniform(28, 51) / strokes.height, random.uniform(0.45, 0.9)
    strokes = strokes.resize(
        (max(round(strokes.width * scale), 1), round(strokes.height * scale)), Image.LANCZOS
    )
    return strokes.point(lambda level: 255 - level * darkness)


def blank_papers(out, random):
    folder = ExamFolder(out)
    for printing in sorted(read_printings(folder.printings).values(), key=lambda one: one.student):
        yield printing, FilledPaper(folder.paper(printing.student), printing, random)


def fill(paper, key_rows, keys, samples, random):
    """Writes a student's answers, and returns what each box truly is."""
    truth = {}
    for kind, row in zip([*PARTS, "tick"], key_rows, strict=True):
        label = row["label"]
        if kind == "tick":
            wrong = random.choice([letter for letter in "ABCD" if letter != row["value"]])
            kind = random.choice(["right tick"] * 2 + ["corrected tick", "wrong tick", "blank"])
            if kind in ("right tick", "corrected tick"):
                paper.tick(label, row["value"], grey=random.randint(20, 130))
            if kind in ("wrong tick", "corrected tick"):
                paper.tick(label, wrong, cancel=kind == "corrected tick")
        elif kind != "blank":
            key = min(keys[kind], key=lambda key: abs(key - float(row["value"])))
            paper.write(label, in_ink(random.choice(samples[random.choice(keys[kind][key])]), random))
        truth[label] = kind
    return truth


def measure_reading(folder, samples, students):
    random, noise, out = Random(1), np.random.default_rng(1), folder / "out"
    labels = [label for label, pictures in sorted(samples.items()) for _ in pictures]
    keys = {kind: keys_for(kind, labels, random) for kind in dict.fromkeys(PARTS)}
    write_exam(folder, keys, students, random)
    quizgen("build", folder / "exam.yaml", "--roster", folder / "roster.csv", "--out", out)
    key_rows, truth, condition_of, pages = rows(out / "private/key.csv"), {}, {}, {}
    (folder / "pile").mkdir()
    for place, (printing, paper) in enumerate(blank_papers(out, random)):
        student, condition = printing.student, list(CONDITIONS)[place % len(CONDITIONS)]
        own = [row for row in key_rows if row["student"] == student]
        truth[student], condition_of[student] = fill(paper, own, keys, samples, random), condition
        for number, page in enumerate(paper.pages, 1):
            scan = CONDITIONS[condition](page, noise)
            name = f"{random.getrandbits(40):x}" + (".tif" if scan.mode == "1" else ".jpg")
            scan.save(folder / "pile" / name, **({"compression": "group4"} if scan.mode == "1" else {}))
            pages[name] = student, str(number)
    quizgen("scan", out, folder / "pile", "--workers", 1)
    quizgen("grade", out, "--no-feedback")
    filed = {Path(row["file"]).name: (row["student"], row["page"]) for row in rows(out / "results/pages.csv")}
    right = sum(filed[name] == page for name, page in pages.items())
    astray = sum(filed[name][0] not in ("", page[0]) for name, page in pages.items())
    print(f"Pages: {right} of {len(pages)} filed; {astray} given to the wrong student")
    report(json.loads((out / "results/grades.json").read_bytes())["students"], truth, condition_of)


def report(students, truth, condition_of):
    by_kind, by_condition = defaultdict(Counter), defaultdict(Counter)
    for student in students:
        for part in student["parts"]:
            outcome = (
                "credited" if part["score"] else "waits" if part["status"] == "unreadable" else "no marks"
            )
            kind = truth[student["id"]][part["label"]]
            by_kind[kind][outcome] += 1
            if kind in WRONG:
                by_kind["all wrong numbers"][outcome] += 1
            if kind == "right":
                by_condition[condition_of[student["id"]]][outcome] += 1
    for heading, table in (("Box", by_kind), ("Right answers", by_condition)):
        print(f"\n{heading:24} boxes  credited     waits  no marks")
        for name, counts in table.items():
            shares = (counts[outcome] / counts.total() for outcome in ("credited", "waits", "no marks"))
            print(f"{name:24} {counts.total():5}", *(f"{share:9.1%}" for share in shares))


def measure_speed(folder, samples, students):
    """Times a scan of 3,000 pages of the starter exam: one copier's PDF, given as many times as it takes."""
    random, noise, out = Random(1), np.random.default_rng(1), folder / "out"
    exam, roster = write_course(folder, students)
    quizgen("build", exam, "--roster", roster, "--out", out)
    strokes, pile, count = [one for same in samples.values() for one in same], folder / "pile.pdf", 0
    for printing, paper in blank_papers(out, random):
        for label, place in printing.places.items():
            if place.frame:
                paper.write(label, in_ink(random.choice(strokes), random))
        first, *rest = (sensor(page, noise, 200) for page in paper.pages)
        first.save(pile, save_all=True, append_images=rest, append=pile.exists(), resolution=200)
        count += len(paper.pages)
    batches = [folder / f"batch-{number}.pdf" for number in range(-(-3000 // count))]
    for batch in batches:  # A file with the same bytes would not be read twice.
        batch.write_bytes(pile.read_bytes() + f"\n%{batch.stem}\n".encode())
    start = time.perf_counter()
    seconds, megabytes = quizgen("scan", out, *batches, "--workers", 2)
    print(
        f"{count * len(batches)} pages: {(time.perf_counter() - start) / 60:.1f} minutes, "
        f"{seconds:.0f} s of CPU, {megabytes:.0f} MB in all"
    )
    seconds, megabytes = quizgen("grade", out, "--no-feedback")
    print(f"Grading them: {seconds:.1f} s of CPU, {megabytes:.0f} MB")


def measure_build(folder, samples, students):
    exam, roster = write_course(folder, 4 * students)
    text, seconds = exam.read_text(encoding="utf-8"), defaultdict(list)
    for run in range(3):
        for has_codes in (True, False):
            exam.write_text(f"{text}\ncorner_codes: {has_codes}\n", encoding="utf-8")
            out = folder / f"out-{run}-{has_codes}"
            seconds[has_codes].append(
                quizgen("build", exam, "--roster", roster, "--out", out, "--workers", 1)[0]
            )
    with_codes, without = statistics.median(seconds[True]), statistics.median(seconds[False])
    print(f"Building {4 * students}: {with_codes:.2f} s with codes, {without:.2f} s without")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("zip")
    parser.add_argument("--students", type=int, default=60)
    parser.add_argument("--writers", choices=("tuning", "held-out"), default="held-out")
    parser.add_argument("--only", choices=("reading", "speed", "build"))
    options = parser.parse_args()
    samples = defaultdict(list)
    for label, strokes in load(options.zip, options.writers):
        if re.fullmatch(r"-?\d+(\.\d+|,\d{1,2})?", label) and value(label):
            samples[label].append(strokes)
    for name, measure in (("reading", measure_reading), ("speed", measure_speed), ("build", measure_build)):
        if options.only in (None, name):
            with tempfile.TemporaryDirectory() as folder:
                measure(Path(folder), samples, options.students)


if __name__ == "__main__":
    main()
