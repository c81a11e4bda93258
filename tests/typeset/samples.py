"""A sample paper and key, with numbers that follow a seed."""

import math
import random

from quizgen.text.spans import Math, Text, plain
from quizgen.typeset import document as doc
from quizgen.typeset.drawing import Circle, Drawing, Label, Path


def rich(text):
    """Text with maths between dollar signs."""
    return tuple(Math(part) if i % 2 else Text(part) for i, part in enumerate(text.split("$")) if part)


def slope(angle):
    rise = 220 * math.tan(math.radians(angle))
    hatch = tuple(((20 + x, 20 + x * rise / 220), (26 + x, 14 + x * rise / 220)) for x in range(0, 220, 6))
    items = (
        Path((((20, 20), (240, 20 + rise), (240, 55 + rise), (20, 55)),), closed=True, fill="#eee8dd"),
        Path(hatch, width=0.4),
        Path((((20, 20), (130, 20)),), dash=(3, 2)),
        Circle((130, 38 + rise / 2), 2, fill="#000000"),
        Label((85, 24), rich(rf"$\beta = {angle}^\circ$")),
        Label((130, 60 + rise / 2), plain("ground surface"), anchor="middle", angle=angle),
        Label((246, 35 + rise), rich(r"$\sigma'_{v0}$ in kN/m²"), colour="#1040a0"),
    )
    return Drawing(310, 70 + rise, items, "A long slope")


def _problem(number, draw, worked):
    beta, z, gamma, phi = draw.randint(15, 24), draw.randint(30, 70) / 10, draw.randint(170, 210) / 10, 28
    stress = f"{gamma * z * math.cos(math.radians(beta)) ** 2:.1f}"
    statement = (
        rf"A long clay slope stands at $\beta = {beta}^\circ$ beside a railway cutting. Inclinometers show "
        rf"that a slip plane lies $z = {z}\,\mathrm{{m}}$ below its surface, and after a wet winter the flow "
        rf"is parallel to the slope. The clay has a unit weight of {gamma}" + "\xa0kN/m³ and an effective "
        rf"friction angle $\phi' = {phi}^\circ$; take $k = 2.5\times10^{{-7}}$ m/s, $\frac{{h_w}}{{z}}=1$."
    )
    readings = [(plain("Depth (m)"), rich(r"$\sigma'_v$ (kPa)"), plain("Soil"))]
    readings += [(plain(f"{d:g}"), plain(f"{d * gamma:.1f}"), plain("Firm clay")) for d in (0.5, 4, 12.25)]
    yield doc.Heading(plain(f"{number}. Infinite slope with seepage"), aside=plain("[9 marks]"))
    yield doc.Group((doc.Paragraph(rich(statement)), doc.Figure(slope(beta), plain(f"Figure {number}"))))
    if number == 1:
        yield doc.Table(tuple(readings), align=("decimal", "decimal", "left"))
    for letter in "ab":
        ask = rich(r"Find the normal stress $\sigma_n$ on the slip plane in the long term.")
        yield doc.Paragraph(ask, indent=24, label=plain(f"({letter})"), aside=plain("[3 marks]"))
        if not worked:
            yield doc.AnswerBox(f"{number}{letter}", rich(r"$\sigma_n =$"), plain("kPa"), space=70)
            continue
        numbers = rf"{gamma} \times {z} \times \cos^2 {beta}^\circ"
        yield doc.Equation((r"\sigma_n", r"\gamma z \cos^2\beta", numbers, rf"{stress}\ \mathrm{{kPa}}"), 36)
        yield doc.Paragraph(rich("Darcy's law and the effective stress then give the factor."), indent=24)
        formula = (
            r"\frac{c' + (\sigma_n - u)\tan\phi'}{\gamma z \sin\beta\cos\beta} + \sqrt{K_a\,\sigma'^2_v}"
        )
        values = (
            rf"\frac{{5.0 + ({stress} - 21.4)\tan {phi}^\circ}}{{{gamma} \times {z} \sin {beta}^\circ}}"
            + rf" + {gamma} \times \left({z} + {stress}\right)" * (1 if letter == "a" else 4)
        )
        yield doc.Equation(("F", formula, values, r"\mathbf{1.42}"), 36)
    yield doc.Paragraph(plain("Which change lowers the factor most?"), indent=24, label=plain("(c)"))
    options = (rich("A rise in the water table"), rich(r"A fall in $\gamma$"), rich("Neither of these"))
    yield doc.Options(options, (0,) if worked else ())


def sample(seed=0, *, worked=False, name="Łukasz Nguyễn", **settings):
    draw = random.Random(seed)
    marks = (
        tuple(map(plain, ("Problem", "1", "2", "3", "Total"))),
        tuple(map(plain, ("Marks", *"999", "27"))),
    )
    instructions = (
        doc.Paragraph(plain("Instructions", bold=True)),
        doc.Paragraph(
            rich("Answer all problems. Give three figures."), indent=12, label=plain("•"), tight=True
        ),
        doc.Paragraph((Text("Write "), Text("only", italic=True), Text(" the final answer in the box."))),
    )
    blocks = [
        doc.Paragraph(plain("CE 301 Soil Mechanics"), "subtitle", "centre"),
        doc.Paragraph(plain("Midterm examination"), "title", "centre"),
        doc.Fields((doc.Field("Name", name, width=2.2), doc.Field("Id"), doc.Field("Paper", f"K{seed}"))),
        doc.Panel(instructions),
        doc.Table(marks, style="grid"),
    ]
    for number in (1, 2, 3):
        blocks += _problem(number, draw, worked)
    running = {"header_left": plain("Midterm examination"), "header_right": plain(name)}
    return doc.Document("Midterm", tuple(blocks), footer_right=plain(f"Paper K{seed}"), **running, **settings)
