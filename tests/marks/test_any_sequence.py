"""Random sequences of the real commands, checked against a model that knows nothing of labels or the log.

The record is never lost, and no answer or mark vanishes or moves to another part while its student is final.
Set QUIZGEN_SEQUENCES to try more of them.
"""

import json
import os
import shutil
import sqlite3
import tempfile
from collections import Counter
from contextlib import closing
from copy import deepcopy
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from click.testing import CliRunner
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from quizgen.cli.main import cli
from quizgen.exams.folder import ExamFolder
from quizgen.exams.issued import open_exam
from tests.marks.exam import MANUAL, STATES, WORTH, Design, Rod
from tests.marks.interruptions import run_killed, run_refused
from tests.web.sample import Site

AUTOMATIC = [part for part in WORTH if part not in MANUAL]
CHECKED = Counter()

students = st.integers(0, 4)
faults = st.one_of(
    st.none(),
    st.none(),
    st.tuples(st.just("kill" if hasattr(os, "fork") else "refuse"), st.integers(0, 60)),
    st.tuples(st.sampled_from(["refuse", "refuse all"]), st.integers(0, 8)),
)
attempts = st.tuples(st.booleans(), st.booleans(), st.sampled_from(list(STATES)))


@dataclass(frozen=True)
class Paper:
    """What a student has in their hands."""

    design: Design
    right: dict


@dataclass(frozen=True)
class Said:
    """An answer, or the share of a mark."""

    student: str
    part: str
    paper: Paper
    value: object
    is_right: bool = False
    file: str = ""
    is_left_out: bool = False


class Exam(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.rod = Rod(Path(tempfile.mkdtemp()), "homework: {attempts: unlimited}")
        self.rod.more += "\nmarking: {follow_through: 0}"
        self.rod.rebuild()
        self.ids, self.numbers = ["s1", "s2", "s3"], count(1)
        self.said, self.files, self.adjustments = [], [], {}
        self.records = [self.record_bytes()]

    @initialize(
        attempt=attempts,
        edit=st.sampled_from(
            [{"parts": list(WORTH)[::-1]}, {"states": list(STATES)[::-1]}, {"scale": 2}, {}, {}]
        ),
    )
    def start(self, attempt, edit):
        """Most sequences start with marked work on an earlier paper, which chance alone seldom reaches."""
        if edit:
            self.grade_a_file({0, 1, 2}, attempt, add=False, fault=None)
            self.mark(0, "neck", 0.5, "sheet", fault=None)
            self.mark(1, "creep", 0.25, "review list", fault=None)
            self.edit(edit, force=True, fault=None)
            self.grade()

    def teardown(self):
        shutil.rmtree(self.rod.folder)

    def record_bytes(self):
        open_exam(ExamFolder(self.rod.out))
        return (self.rod.out / "private" / "record.json").read_bytes()

    def logged_files(self):
        path = self.rod.out / "submissions" / "log.sqlite"
        if not path.exists():
            return []
        with closing(sqlite3.connect(path)) as log:
            has_table = log.execute("PRAGMA user_version").fetchone()[0]
            query = "SELECT details FROM entries WHERE kind IN ('file', 'withdrawn')"
            return [json.loads(details) for (details,) in log.execute(query)] if has_table else []

    def command(self, arguments, fault):
        if fault is None:
            return CliRunner().invoke(cli, [str(one) for one in arguments], catch_exceptions=False).exit_code
        if fault[0] == "kill":
            run_killed(arguments, fault[1])
        else:
            run_refused(arguments, fault[1], lasting=fault[0] == "refuse all")
        return None

    # Building

    def build(self, fault, *options, ids=None, is_refused=False, **changes):
        rod, before = self.rod, deepcopy(self.rod.design)
        vars(rod.design).update(changes)
        rod.save()
        rod.enrol(*(ids or self.ids))
        status = self.command(rod.build_arguments("--workers", 1, *options), fault)
        assert status in (None, int(is_refused))
        if (record := self.record_bytes()) != self.records[-1]:
            assert not is_refused
            self.records.append(record)
            self.ids = ids or self.ids
        else:
            assert status != 0 or (rod.design == before and not ids)
            rod.design = before
        kept = {path.read_bytes() for path in rod.out.glob("private/**/record*.json")}
        assert kept >= set(self.records)
        assert {path.stem for path in rod.out.glob("handout/papers/*.pdf")} == set(self.ids)

    @precondition(lambda self: len(self.ids) < 5)
    @rule(fault=faults)
    def enrol(self, fault):
        self.build(fault, ids=[*self.ids, f"s{len(self.ids) + 1}"])

    @rule(fault=faults)
    def correct_the_key(self, fault):
        self.build(fault, factor=3 - self.rod.design.factor)

    @rule(
        edit=st.one_of(
            st.permutations(list(WORTH)).map(lambda order: {"parts": order}),
            st.permutations(list(STATES)).map(lambda order: {"states": order}),
            st.sampled_from([{"verb": "bears"}, {"scale": 2}, {"scale": 1}, {"seed": "2"}]),
        ),
        force=st.sampled_from([True, True, True, False]),
        fault=faults,
    )
    def edit(self, edit, force, fault):
        is_change = replace(self.rod.design, **edit) != self.rod.design
        self.build(fault, *["--force"] * force, is_refused=is_change and not force, **edit)

    # Answering and marking

    def student(self, number):
        return self.ids[number % len(self.ids)]

    def present_paper(self, student):
        right = self.rod.right(student)
        return Paper(deepcopy(self.rod.design), {one: right[self.rod.design.label(one)] for one in AUTOMATIC})

    def paper_in_hand(self, student):
        filed = [one for one in self.said if one.student == student and one.file and not one.is_left_out]
        answers = [one for one in filed if one.part in AUTOMATIC]
        return answers[-1].paper if answers else self.present_paper(student)

    def answer(self, student, part, paper, attempt, file=""):
        """No two numbers are spelt alike, so that each can be followed."""
        choice = attempt[AUTOMATIC.index(part)]
        if part == "state":
            return Said(student, part, paper, choice, choice == "tension", file)
        value = float(paper.right[part]) * (1 if choice else 7.3)
        return Said(student, part, paper, f"{value:.3f}{next(self.numbers):04}", choice, file)

    @staticmethod
    def cells(said):
        rows = {}
        for one in said:
            text = "ABC"[one.paper.design.states.index(one.value)] if one.part == "state" else one.value
            rows.setdefault(one.student, {})[one.paper.design.label(one.part)] = text
        return rows

    def deliver(self, name, rows, options, fault):
        """Grades a file, and says whether it was taken."""
        path = self.rod.sheet(name, rows)
        assert self.command(["grade", self.rod.out, path, "--no-feedback", *options], fault) in (None, 0)
        is_taken = any(details.get("name") == str(path) for details in self.logged_files())
        self.files += [name] * is_taken
        return is_taken

    @rule(who=st.sets(students, min_size=1), attempt=attempts, add=st.booleans(), fault=faults)
    def grade_a_file(self, who, attempt, add, fault):
        name, ids = f"answers-{next(self.numbers)}.csv", sorted({self.student(one) for one in who})
        papers = {id: self.paper_in_hand(id) for id in ids}
        ids = [id for id in ids if papers[id].design == papers[ids[0]].design]
        said = [self.answer(id, part, papers[id], attempt, name) for id in ids for part in AUTOMATIC]
        if self.deliver(name, self.cells(said), ["--add"] * add, fault):
            for at, one in enumerate(self.said):
                if one.file and one.part in AUTOMATIC and not add:
                    self.said[at] = replace(one, is_left_out=True)
            self.said += said
        self.grade()

    @precondition(lambda self: self.files)
    @rule(which=st.integers(0, 9), fault=faults)
    def forget(self, which, fault):
        name, before = self.files[which % len(self.files)], self.logged_files().count({"state": "forgotten"})
        self.command(["grade", self.rod.out, "--forget", self.rod.folder / name, "--no-feedback"], fault)
        if self.logged_files().count({"state": "forgotten"}) > before:
            self.files.remove(name)
            self.said = [one for one in self.said if one.file != name]
        self.grade()

    @rule(who=students, part=st.sampled_from(AUTOMATIC), attempt=attempts)
    def answer_online(self, who, part, attempt):
        student = self.student(who)
        said = self.answer(student, part, self.present_paper(student), attempt)
        ((label, typed),) = self.cells([said])[student].items()
        site = Site(self.rod)
        with closing(site.app.log):
            visitor = site.student(student)
            before, after = (
                visitor.send()[label[1]]["typed"],
                visitor.send(**{label[1]: typed})[label[1]]["typed"],
            )
        if before != after == typed:  # A right answer is locked.
            self.said.append(said)

    @precondition(lambda self: self.said)
    @rule(
        who=students,
        part=st.sampled_from(MANUAL),
        share=st.sampled_from([0.25, 0.5, 1]),
        where=st.sampled_from(["sheet", "review list", "adjustments"]),
        fault=faults,
    )
    def mark(self, who, part, share, where, fault):
        """The marker goes by the labels and maxima that the results show."""
        student = self.student(who)
        if not self.grade() or self.rod.grades()[student]["score"] is None:
            return
        box = self.boxes(student).get(part)
        if box is None or (student, part) in self.adjustments:
            return
        text, name = f"{share * box['max_score']:g}", f"marks-{next(self.numbers)}.csv"
        said = Said(student, part, self.paper_in_hand(student), share, file=name)
        if where == "sheet":
            is_given = self.deliver(name, {student: {box["label"]: text}}, ["--from-markers"], fault)
        elif where == "review list":
            is_given = "manual marks" in str(self.rod.grades()[student]["pending"]) and not box["adjustment"]
            own = (student, box["label"])
            path = self.rod.out / "results" / "review.csv"
            if is_given:
                self.rod.fill(path, lambda row: (row["student"], row["label"]) == own and {"mark": text})
        else:
            is_given = all(key[0] != student for key in self.adjustments)
            if is_given:
                self.adjustments[student, part] = f"  {student}: {{{box['label']}: {text}}}\n"
                self.rod.write("out/adjustments.yaml", "marks:\n" + "".join(self.adjustments.values()))
        self.said += [said] * is_given

    # Checking

    def boxes(self, student):
        """The student's grades, by what each part asks. The two manual ones differ in their marks."""
        parts = self.rod.grades()[student]["parts"]
        by_hand = sorted(
            (part for part in parts if part["answer"].startswith("written")), key=lambda p: -p["max_score"]
        )
        names = {"A": "area", "sigma": "stress"}
        found = {names.get(part["answer"], "state"): part for part in parts if part not in by_hand}
        return found | dict(zip(MANUAL, by_hand, strict=True))

    @rule()
    def regrade(self):
        self.grade()

    def grade(self):
        status = self.command(["grade", self.rod.out, "--no-feedback"], None)
        for student, found in self.rod.grades().items() if status == 0 else ():
            said = [one for one in self.said if one.student == student]
            if all(reason.startswith("manual marks awaited") for reason in found["pending"]):
                self.check(student, {one.part: one for one in said}, found["score"])
            else:
                CHECKED["held"] += 1
        return status == 0

    def check(self, student, latest, score):
        assert (score is None) == (not latest)
        design = self.rod.design
        for part, box in self.boxes(student).items():
            said, most = latest.get(part), WORTH[part] * design.scale
            assert box["max_score"] == most
            if said is None:
                assert (box["typed"], box["score"]) == ("", 0)
            elif part in MANUAL:
                assert box["score"] == said.value * most
            else:
                assert part == "state" or box["typed"] == said.value
                is_right = said.is_right and (part != "stress" or design.factor == 1)
                assert box["score"] == most * is_right
            if said:
                CHECKED["mark" if part in MANUAL else "answer"] += 1
                CHECKED["on an earlier paper"] += replace(said.paper.design, factor=design.factor) != design


def test_no_sequence_of_commands_loses_or_misplaces_a_mark():
    sequences = int(os.environ.get("QUIZGEN_SEQUENCES", 12))
    # Shrinking a failure would take minutes of builds.
    chosen = settings(
        max_examples=sequences,
        stateful_step_count=30,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(Exam, settings=chosen)
    # A product that held everyone back would pass the checks above, but not these.
    assert min(CHECKED[what] for what in ("answer", "mark", "on an earlier paper")) >= 5, CHECKED
    assert CHECKED["answer"] > CHECKED["held"], CHECKED
