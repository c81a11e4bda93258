"""Measures the reading of handwritten numbers, box by box, through simulated pens and scanners.

Run: python benchmarks/handwriting.py ZIP [--writers tuning|held-out] [--every N]

ZIP holds `labels.csv` (file, label, source) and its pictures, at 200 dpi. Each is written into a printed
box and degraded. It is then marked against its own value, and against keys for which it is a wrong answer.
"""

import argparse
import csv
import io
import re
import time
import zipfile
import zlib
from collections import Counter
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageOps

from quizgen.expressions.units import parse_unit
from quizgen.handwriting.credit import decide
from quizgen.handwriting.ink import Ink, inspect_box
from quizgen.handwriting.reader import Guess, read_numbers
from quizgen.marking.typed.numbers import read_number

SIZE, FRAME = (374, 133), (32, 32, 342, 101)
BAND = 0.01
NO_UNIT = parse_unit("")


class Condition(NamedTuple):
    darkness: float
    grain: float = 0
    blur: float = 0.5
    noise: float = 2
    dpi: int = 200
    shadow: float = 0
    is_bilevel: bool = False


CONDITIONS = {
    "pen": Condition(0.85),
    "faint pencil": Condition(0.25, grain=0.3),
    "bilevel pencil": Condition(0.55, grain=0.3, noise=6, is_bilevel=True),
    "phone": Condition(0.55, grain=0.1, blur=1.0, noise=4, dpi=150, shadow=0.3),
}


def writer(source: str) -> str:
    """The part of a CROHME file's name that stands for one writer or one sitting."""
    name = source.rsplit("/", 1)[-1]
    return "MfrDB" if name.startswith("MfrDB") else re.sub(r"[-_](equation|em_)?\d+\.inkml$", "", name)


def load(path: str, writers: str) -> list[tuple[str, Image.Image]]:
    """Each label with its strokes, white on black, for half of the writers."""
    samples = []
    with zipfile.ZipFile(path) as archive:
        for row in csv.DictReader(io.StringIO(archive.read("labels.csv").decode())):
            if zlib.crc32(writer(row["source"]).encode()) % 2 == (writers == "held-out"):
                strokes = ImageOps.invert(Image.open(io.BytesIO(archive.read(row["file"]))).convert("L"))
                samples.append((row["label"], ImageOps.autocontrast(strokes.crop(strokes.getbbox()))))
    return samples


def write(strokes: Image.Image, random: np.random.Generator) -> Image.Image:
    """Puts strokes in the box, 3.5 to 7 mm tall; some touch or cross the frame."""
    scale = min(random.uniform(28, 56) / strokes.height, 280 / strokes.width)
    strokes = strokes.resize((round(strokes.width * scale), round(strokes.height * scale)), Image.LANCZOS)
    left = FRAME[0] + random.uniform(5, min(305 - strokes.width, 100))
    top = (SIZE[1] - strokes.height) / 2 + random.normal(2, 5)
    layer = Image.new("L", SIZE)
    layer.paste(strokes, (round(left), round(top)))
    return layer


def cross_out(layer: Image.Image, random: np.random.Generator) -> Image.Image:
    """Adds a line, two lines, a slash, a cross or a zigzag."""
    left, top, right, bottom = layer.getbbox()
    left, right = left - random.uniform(-3, 8), right + random.uniform(-3, 8)
    level = [[(left, 0.5), (right, 0.5)]]
    double = [[(left, 0.35), (right, 0.35)], [(left, 0.65), (right, 0.65)]]
    slash = [[(left, 0.9), (right, 0.1)]]
    cross = [*slash, [(left, 0.1), (right, 0.9)]]
    zigzag = [[(x, 0.15 + 0.7 * (turn % 2)) for turn, x in enumerate(np.linspace(left, right, 9))]]
    crossed = layer.copy()
    for line in (level, double, slash, cross, zigzag)[random.integers(5)]:
        points = [(x, top + (bottom - top) * (y + random.normal(0, 0.07))) for x, y in line]
        ImageDraw.Draw(crossed).line(points, fill=255, width=3)
    return crossed


def scan(layer: Image.Image, condition: Condition, random: np.random.Generator, back: float = 0) -> Ink:
    """Prints the frame, degrades the picture and inspects it. `back` is how dark the other side shows."""
    printed, behind = Image.new("L", SIZE), Image.new("L", SIZE)
    ImageDraw.Draw(printed).rectangle(FRAME, outline=235, width=2)
    printed = printed.rotate(
        random.normal(0, 0.15), Image.BILINEAR, translate=tuple(random.normal(0, 0.7, 2))
    )
    for _ in range(random.integers(3)):
        x, y = random.uniform((0, 0), SIZE)
        ImageDraw.Draw(printed).ellipse(
            (x, y, x + random.uniform(0, 2), y + 1), fill=int(random.uniform(80, 230))
        )
    for top in range(int(random.integers(20)), SIZE[1], 38):
        ImageDraw.Draw(behind).text((0, top), "Find the stress at 4.5 m below", fill=255, font_size=28)
    behind = ImageOps.mirror(behind).filter(ImageFilter.GaussianBlur(1.5))
    pressure = condition.darkness * random.normal(1, condition.grain, SIZE[::-1])
    light = 1 - np.clip(np.asarray(layer) / 255 * pressure, 0, 1)
    light *= (1 - np.asarray(printed) / 255) * (1 - back * np.asarray(behind) / 255)
    light *= 245 * np.linspace(1, 1 - condition.shadow, SIZE[0])
    picture = Image.fromarray(light.astype(np.uint8)).filter(ImageFilter.GaussianBlur(condition.blur))
    scale = condition.dpi / 200
    grey = np.asarray(picture.resize((round(SIZE[0] * scale), round(SIZE[1] * scale)), Image.BILINEAR))
    grey = np.clip(grey + random.normal(0, condition.noise, grey.shape), 0, 255).astype(np.uint8)
    if condition.is_bilevel:
        grey = np.where(grey > 150, 255, 0).astype(np.uint8)
    else:
        Image.fromarray(grey).save(file := io.BytesIO(), "JPEG", quality=60)
        grey = np.asarray(Image.open(file))
    return inspect_box(grey, tuple(side * scale for side in FRAME), condition.dpi)


def value_of(label: str) -> float:
    return float(label.replace(",", "" if re.fullmatch(r"[1-9]\d*,000", label) else "."))


def wrong_keys(label: str) -> dict[str, list[float]]:
    """Keys for which the label is a wrong answer, by the kind of slip."""
    value = value_of(label)
    changed = []
    for place, character in enumerate(label):
        if character.isdigit():
            changed += [value_of(label[:place] + digit + label[place + 1 :]) for digit in "0123456789"]
    keys = {
        "near miss": [value * factor for factor in (0.95, 0.98, 1.02, 1.05)],
        "sign": [-value],
        "power of ten": [value * factor for factor in (0.01, 0.1, 10, 100)],
        "one digit": changed,
    }
    return {
        kind: [key for key in found if abs(value - key) > BAND * abs(key)] for kind, found in keys.items()
    }


def is_credited(guesses: list[Guess], key: float) -> bool:
    def earns(text: str) -> float:
        value = read_number(text, NO_UNIT).value
        return float(value is not None and abs(value - key) <= BAND * abs(key))

    return decide(guesses, earns).is_credited


def measure(samples: list[tuple[str, Image.Image]], condition: Condition) -> dict[str, list[bool]]:
    random = np.random.default_rng(1)
    outcomes: dict[str, list[bool]] = {}
    doubts: Counter[str] = Counter()
    seconds = 0.0

    def note(name: str, outcome: bool) -> None:
        outcomes.setdefault(name, []).append(outcome)

    for label, strokes in samples:
        layer = write(strokes, random)
        ink = scan(layer, condition, random, back=random.choice([0, 0.08]))
        started = time.process_time()
        guesses = [] if ink.doubts else read_numbers([ink.writing])[0]
        seconds += time.process_time() - started
        doubts.update(ink.doubts)
        note("right answers credited", is_credited(guesses, value_of(label)))
        for kind, keys in wrong_keys(label).items():
            for key in keys:
                outcome = is_credited(guesses, key)
                note("wrong answers credited", outcome)
                note(f"  {kind}", outcome)
        note("writing called blank", ink.is_blank)
        note(
            "empty boxes called blank",
            scan(Image.new("L", SIZE), condition, random, random.choice([0, 0.12])).is_blank,
        )
        crossed = scan(cross_out(layer, random), condition, random)
        guesses = [] if crossed.doubts else read_numbers([crossed.writing])[0]
        note("crossed-out right answers credited", is_credited(guesses, value_of(label)))
    print(f"  {1000 * seconds / len(samples):.1f} ms of CPU to read a box; doubts: {dict(doubts)}")
    return outcomes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("zip")
    parser.add_argument("--writers", choices=["tuning", "held-out"], default="held-out")
    parser.add_argument("--every", type=int, default=1, help="use every Nth picture")
    options = parser.parse_args()
    samples = load(options.zip, options.writers)[:: options.every]
    for name, condition in CONDITIONS.items():
        print(name)
        for measured, outcomes in measure(samples, condition).items():
            print(f"  {measured:40} {np.mean(outcomes):7.2%}  {sum(outcomes)} of {len(outcomes)}")


if __name__ == "__main__":
    main()
