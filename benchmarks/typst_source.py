"""A paper or a key as Typst source, with no packages."""

import re
from collections.abc import Iterable

from lettering import option_paragraphs
from typst_maths import typst_maths

from quizgen.text.spans import Math, Rich, Span
from quizgen.typeset import document as doc
from quizgen.typeset.drawing import BLACK, Circle, Item, Label, Path, Point
from quizgen.typeset.metrics import SHARE_BEFORE_ANCHOR, measure

_PREAMBLE = """\
#set text(size: 11pt)
#set par(justify: true, linebreaks: "simple", leading: 6.5pt, spacing: 12pt)
#set text(hyphenate: false)
#set smartquote(enabled: false)
#show heading: set text(size: 11pt)
#show heading.where(level: 1): set text(size: 13pt)
#let at(x, y, body) = place(bottom + left, dx: x, dy: -y, body)
#let (m, l, z) = (curve.move, curve.line, curve.close(mode: "straight"))
#let answer(label, prompt, unit, width) = align(right, grid(
  columns: (auto, width, 36pt), column-gutter: 6pt, align: left + horizon,
  [#strong(label)#h(10pt)#prompt], rect(width: width, height: 25pt, stroke: .7pt), unit))
"""
_SIZES = {"small": "9.5pt", "title": '18pt, weight: "bold"', "subtitle": "12.5pt"}
_SPECIAL = re.compile(r"[\\#$*_\[\]<>@`~/=+;(-]|^\.|(?<=^\d)\.")


def typst_source(document: doc.Document) -> str:
    header = f"{_rich(document.header_left)}#h(1fr){_rich(document.header_right)}"
    rule = "#v(-7pt)#line(length: 100%, stroke: .4pt)"
    columns = "columns: (1fr, auto, 1fr), align: (left, center, right)"
    folio = "counter(page).display((n, m) => [Page #n of #m], both: true)"
    ends = f"[{_rich(document.footer_left)}], {folio}, [{_rich(document.footer_right)}]"
    return (
        f"{_PREAMBLE}#set page(margin: (x: 66pt, top: 68pt, bottom: 66pt),\n"
        f"  header: context if here().page() > 1 {{ text(9pt)[{header}{rule}] }},\n"
        f"  footer: context text(9pt, grid({columns}, {ends})))\n" + _blocks(document.blocks)
    )


def _rich(spans: Rich) -> str:
    return "".join(map(_span, spans))


def _span(span: Span) -> str:
    if isinstance(span, Math):
        return f"${typst_maths(span.tex)}$"
    text = _SPECIAL.sub(r"\\\g<0>", span.text).replace("\n", "\\ ")
    return f"#strong[{text}]" if span.bold else f"#emph[{text}]" if span.italic else text


def _blocks(blocks: Iterable[doc.Block]) -> str:
    return "\n\n".join(map(_block, blocks))


def _block(block: doc.Block) -> str:
    match block:
        case doc.Paragraph():
            return _paragraph(block)
        case doc.Heading():
            aside = f'#h(1fr)#text(11pt, weight: "regular")[{_rich(block.aside)}]' if block.aside else ""
            return f"{'=' * block.level} {_rich(block.spans)}{aside}"
        case doc.Equation(sides, indent, centred, beside):
            maths = typst_maths(" = ".join(sides))
            aside = f" #h(1fr)#text(0.85em)[{_rich(beside)}]" if beside else ""
            return f"$ {maths} $" if centred else f"#pad(left: {indent}pt)[$display({maths})${aside}]"
        case doc.AnswerBox(label, prompt, unit, wide, space):
            width = 290 if wide else 112
            return f"#v({space}pt)#answer([{label}], [{_rich(prompt)}], [{_rich(unit)}], {width}pt)"
        case doc.Table():
            return _table(block)
        case doc.Figure(drawing, caption):
            size = f"width: {drawing.width:.2f}pt, height: {drawing.height:.2f}pt, breakable: false"
            items = "\n".join(_item(item, drawing.height) for item in drawing.items)
            return f"#align(center, block({size}, {{\n{items}\n}}))" + _caption(caption)
        case doc.Options():
            return _blocks(option_paragraphs(block))
        case doc.Group(blocks):
            return f"#block(width: 100%, breakable: false)[{_blocks(blocks)}]"
        case doc.Fields(fields):
            rule = "box(width: {}fr, stroke: (bottom: .4pt), outset: (bottom: 3pt))"
            return " ".join(f"*{f.label}* #{rule.format(f.width)}[{f.value}]" for f in fields)
        case doc.Space(height):
            return f"#v({height}pt)"
        case doc.Rule(thickness):
            return f"#line(length: 100%, stroke: {thickness}pt)"
        case doc.PageBreak(unless_room):
            return "" if unless_room else "#pagebreak(weak: true)"
    raise NotImplementedError(type(block).__name__)


def _caption(spans: Rich) -> str:
    return _paragraph(doc.Paragraph(spans, "small", "centre")) if spans else ""


def _paragraph(block: doc.Paragraph) -> str:
    text = _rich(block.spans) + (f"#h(1fr)#box[{_rich(block.aside)}]" if block.aside else "")
    if block.label:
        text = f"#h(-{doc.INDENT}pt)#box(width: {doc.INDENT}pt)[{_rich(block.label)}]{text}"
    if block.style in _SIZES:
        text = f"#text({_SIZES[block.style]})[{text}]"
    if block.align == "centre":
        return f"#align(center)[{text}]"
    above = ", above: 8pt" if block.tight else ""
    return f"#block(width: 100%, inset: (left: {block.indent}pt){above})[{text}]" if block.indent else text


def _table(table: doc.Table) -> str:
    rows = [", ".join(f"[{_rich(cell)}]" for cell in row) for row in table.rows]
    stroke = ".45pt" if table.style == "grid" else "none"
    if table.style == "booktabs":
        heavy = "table.hline(stroke: .85pt)"
        rows = [heavy, rows[0], "table.hline(stroke: .45pt)", *rows[1:], heavy]
    sides = ", ".join("left" if side == "left" else "center" for side in table.align or ("centre",))
    options = f"columns: {len(table.rows[0])}, align: ({sides},), stroke: {stroke}, inset: 4pt"
    body = f"table({options},\n" + ",\n".join(rows) + ")"
    return _caption(table.caption) + f"#align(center, text({9.5 if table.small else 10.5}pt, {body}))"


def _item(item: Item, height: float) -> str:
    def point(at: Point) -> str:
        return f"({at[0]:.2f}pt, {height - at[1]:.2f}pt)"

    match item:
        case Path(runs, closed):
            steps = (
                f"m({point(first)}), {''.join(f'l({point(at)}), ' for at in rest)}{'z, ' * closed}"
                for first, *rest in runs
            )
            return f"place(top + left, curve({_paint(item)}, {''.join(steps)}))"
        case Circle((x, y), radius):
            circle = f"circle(radius: {radius:.2f}pt, {_paint(item)})"
            return f"at({x - radius:.2f}pt, {y - radius:.2f}pt, {circle})"
        case Label((x, y), spans, size, anchor, angle, colour):
            shift = measure(spans, size)[0] * SHARE_BEFORE_ANCHOR[anchor]
            fill = f', fill: rgb("{colour}")' if colour != BLACK else ""
            text = f"text({size}pt{fill})[{_rich(spans)}]"
            if angle:
                return f"at({x:.2f}pt, {y - shift:.2f}pt, rotate({-angle}deg, origin: bottom + left, {text}))"
            return f"at({x - shift:.2f}pt, {y:.2f}pt, {text})"
    raise NotImplementedError(type(item).__name__)


def _paint(item: Path | Circle) -> str:
    dash = f", dash: ({', '.join(f'{length}pt' for length in item.dash)})" if any(item.dash) else ""
    stroke = f'(paint: rgb("{item.stroke}"), thickness: {item.width:.2f}pt{dash})' if item.stroke else "none"
    return f"stroke: {stroke}" + (f', fill: rgb("{item.fill}")' if item.fill else "")
