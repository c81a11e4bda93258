"""A simulated student's pen, for the demo, the tests and the benchmark. Nobody real is behind it."""

from collections.abc import Mapping
from contextlib import closing
from pathlib import Path
from random import Random

from PIL import Image, ImageChops, ImageDraw

from quizgen.exams.printings import Printing, Rectangle
from quizgen.problems.parts import LETTERS

# Each character is strokes, parted by spaces, through points whose two digits are x and y on a grid.
_STROKES = {
    "0": "3010030719395753514030",
    "1": "123039",
    "2": "021130415354350959",
    "3": "0110304152332434455748391908",
    "4": "300656 4249",
    "5": "5010042344565748391908",
    "6": "4021040719395856442406",
    "7": "00504329",
    "8": "301002134557483919071643525130",
    "9": "5240200103244452564829",
    ".": "2829",
    ",": "282919",
    "-": "0555",
    "e": "1656442416182959",
    "S": "5130100203345658391908",
}


def render_paper(path: Path, dpi: int) -> list[Image.Image]:
    import pypdfium2

    with closing(pypdfium2.PdfDocument(path)) as pdf:
        return [page.render(dpi / 72, grayscale=True).to_pil().convert("L") for page in pdf]


def scribble(text: str, height: int, random: Random) -> Image.Image:
    """Writes a number in unsteady strokes, black on white. Any other character becomes a squiggle."""
    step = height / 4
    picture = Image.new("L", (round(step * (10 * len(text) + 6)), round(13 * step)), 255)
    draw, x, slant = ImageDraw.Draw(picture), 3 * step, random.uniform(0, 0.2)
    for character in text:
        for stroke in _STROKES.get(character, "0824485469").split() if character != " " else ():
            points = []
            for across, down in zip(stroke[::2], stroke[1::2], strict=True):
                y = int(down) + random.gauss(0, 0.12)
                points.append((x + step * (int(across) - slant * y + random.gauss(0, 0.12)), step * (y + 2)))
            draw.line(points, 0, round(step * (1.4 if character == "." else 0.9)), joint="curve")
        x += step * (5 if character in ".," else random.uniform(7.5, 8.5))
    return picture.crop((0, 0, round(x + step), picture.height)).reduce(3)


class FilledPaper:
    """A paper's pages, to write on."""

    def __init__(self, path: Path, printing: Printing, random: Random, dpi: int = 200) -> None:
        self.pages = render_paper(path, dpi)
        self._printing, self._random, self._scale = printing, random, dpi / 72

    def fill(self, answers: Mapping[str, str]) -> "FilledPaper":
        for label, text in answers.items():
            if self._printing.places[label].ticks:
                for letter in text.replace(",", " ").split():
                    self.tick(label, letter)
            else:
                self.write(label, scribble(text, round(15 * self._scale), self._random))
        return self

    def write(self, label: str, writing: Image.Image, shift: tuple[float, float] = (0, 0)) -> None:
        """Puts writing in a box, made smaller if need be, and then moved by `shift` points."""
        place = self._printing.places[label]
        assert place.frame
        left, top, right, bottom = self._in_pixels(place.frame)
        writing = writing.copy()
        writing.thumbnail((round((right - left) * 0.92), round((bottom - top) * 0.9)))
        x = left + (right - left - writing.width) * self._random.uniform(0.2, 0.8) + shift[0] * self._scale
        y = top + (bottom - top - writing.height) * self._random.uniform(0.3, 0.7) + shift[1] * self._scale
        area = round(x), round(y), round(x) + writing.width, round(y) + writing.height
        page = self.pages[place.page - 1]
        page.paste(ImageChops.multiply(page.crop(area), writing), area)

    def tick(self, label: str, letter: str, *, cancel: bool = False, grey: int = 30) -> None:
        tick = self._printing.places[label].ticks[LETTERS.index(letter)]
        left, top, right, bottom = self._in_pixels(tick.frame)
        strokes = self._random.choice(([(0.15, 0.5, 0.4, 0.85, 1.1, -0.1)], [(0, 0, 1, 1), (1, 0, 0, 1)]))
        draw = ImageDraw.Draw(self.pages[tick.page - 1])
        for stroke in strokes:
            shares = [share + self._random.gauss(0, 0.05) for share in stroke]
            xs = [left + share * (right - left) for share in shares[::2]]
            ys = [top + share * (bottom - top) for share in shares[1::2]]
            draw.line(list(zip(xs, ys, strict=True)), grey, round(1.1 * self._scale))
        if cancel:
            draw.rounded_rectangle((left, top, right, bottom), 2 * self._scale, grey)

    def _in_pixels(self, area: Rectangle) -> list[float]:
        return [side * self._scale for side in area]
