"""Writes blocks and spans as HTML fragments. All text is escaped, and nothing has a style attribute."""

import math
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, assert_never

from quizgen.text.spans import Math, Rich, Span
from quizgen.typeset import document as doc
from quizgen.typeset.drawing import Drawing
from quizgen.typeset.maths.engine import lay_out_maths, speech
from quizgen.typeset.maths.source import GAPS, PRODUCTS, RELATIONS, SUMS, split_before
from quizgen.typeset.qr import qr_drawing
from quizgen.typeset.svg import Outlines, escape, layout_svg, to_svg

MathsMode = Literal["svg", "tex"]
ImageSource = Callable[[Drawing], str]
"""Stores a drawing somewhere, and returns the `src` that reaches it."""

_DEPTH_STEP, _DEPTH_STEPS = 250, 24
"""A formula's box is padded down to a whole step, so that a class can put it on the baseline."""
_PHONE_LINE = 15_000
_TEX_DELIMITER = re.compile(r"\\(?=[(\[)\]]|begin)|\$(?=\$)")

STYLESHEET = """\
.qg-maths { max-width: 100%; }
.qg-outlines { position: absolute; }
.qg-equation { clear: both; margin: .5em 0 .5em 1em; overflow-x: auto; padding: .15em 0; }
.qg-equation .qg-maths { margin: .15em 0; max-width: none; }
.qg-figure { margin: 1em 0; text-align: center; }
.qg-drawing { max-width: 100%; height: auto; background: #fff; }
.qg-row { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 1.5em; }
.qg-scroll { overflow-x: auto; margin: 1em 0; }
.qg-table { border-collapse: collapse; margin: 0 auto; font-variant-numeric: tabular-nums; }
.qg-table th, .qg-table td { padding: .2em .6em; }
.qg-booktabs { border-top: 2px solid; border-bottom: 2px solid; }
.qg-booktabs thead { border-bottom: 1px solid; }
.qg-booktabs tfoot { border-top: 1px solid; }
.qg-grid th, .qg-grid td { border: 1px solid; }
.qg-left { text-align: left; }
.qg-centre { text-align: center; }
.qg-right, .qg-decimal { text-align: right; }
.qg-small, .qg-figure figcaption, .qg-table caption { font-size: .9em; }
.qg-title { font-size: 1.6em; font-weight: bold; }
.qg-subtitle { font-size: 1.15em; }
.qg-aside { float: right; font-size: 1rem; margin-left: 1em; font-weight: normal; }
.qg-panel { border: 1px solid; padding: 0 1em; margin: 1em 0; }
.qg-box { display: inline-block; min-width: 8em; border: 1px solid; padding: .2em .5em; }
""" + "".join(
    f".qg-d{step} {{ vertical-align: {-step * _DEPTH_STEP / 1000}em; }}\n"
    for step in range(1, _DEPTH_STEPS + 1)
)
"""For pages that hold these fragments. SVG maths needs it to sit on the baseline."""


def to_html(
    blocks: Iterable[doc.Block],
    maths: MathsMode = "svg",
    image: ImageSource | None = None,
    outlines: Outlines | None = None,
) -> str:
    """Writes blocks as an HTML fragment.

    Headings start at `<h2>`. With `outlines`, the page must also hold `outlines.element()`.
    """
    return _Writer(maths, image, outlines).blocks(blocks)


def rich_html(spans: Rich, maths: MathsMode = "svg", outlines: Outlines | None = None) -> str:
    return _Writer(maths, None, outlines).rich(spans)


@dataclass(frozen=True)
class _Writer:
    maths: MathsMode
    image: ImageSource | None
    outlines: Outlines | None

    def blocks(self, blocks: Iterable[doc.Block]) -> str:
        return "\n".join(filter(None, map(self._block, blocks)))

    def rich(self, spans: Rich) -> str:
        return "".join(map(self._span, spans))

    def _block(self, block: doc.Block) -> str:
        match block:
            case doc.Paragraph():
                return self._paragraph(block)
            case doc.Heading():
                tag = f"h{block.level + 1}"
                return f"<{tag}>{self.rich(block.spans)}{self._aside(block.aside)}</{tag}>"
            case doc.Equation():
                formula = self._formula(" = ".join(block.sides), True)
                return f'<p class="qg-equation">{formula}{self._aside(block.aside)}</p>'
            case doc.Table():
                return self._table(block)
            case doc.Figure():
                caption = self._optional("figcaption", block.caption)
                return f'<figure class="qg-figure">{self._picture(block.drawing)}{caption}</figure>'
            case doc.Row():
                return f'<div class="qg-row">{self.blocks(block.figures)}</div>'
            case doc.AnswerBox():
                box = f'<span class="qg-box">{self.rich(block.value) or "&#160;"}</span>'
                label = f"<strong>{escape(block.label)}</strong>"
                return (
                    f'<p class="qg-right">{label} {self.rich(block.prompt)} {box} {self.rich(block.unit)}</p>'
                )
            case doc.AnswerGrid():
                return self.blocks(tuple(doc.AnswerBox(cell.label) for cell in block.cells))
            case doc.Options():
                return self._options(block)
            case doc.Group():
                return self.blocks(block.blocks)
            case doc.Panel():
                return f'<div class="qg-panel">{self.blocks(block.blocks)}</div>'
            case doc.Fields():
                pairs = (f"<strong>{escape(f.label)}</strong> {escape(f.value)}" for f in block.fields)
                return f"<p>{'&#8195;'.join(pairs)}</p>"
            case doc.QrCode():
                return self.blocks((*block.beside, doc.Figure(qr_drawing(block.text, 2 * block.size))))
            case doc.Rule():
                return "<hr/>"
            case doc.Space() | doc.PageBreak():
                return ""
        assert_never(block)

    def _paragraph(self, block: doc.Paragraph) -> str:
        classes = " ".join(
            f"qg-{name}" for name in (block.style, block.align) if name not in ("body", "justify")
        )
        label = f"{self.rich(block.label)} " if block.label else ""
        start = f'<p class="{classes}">' if classes else "<p>"
        return f"{start}{label}{self.rich(block.spans)}{self._aside(block.aside)}</p>"

    def _aside(self, spans: Rich) -> str:
        return f' <span class="qg-aside">{self.rich(spans)}</span>' if spans else ""

    def _optional(self, tag: str, spans: Rich) -> str:
        return f"<{tag}>{self.rich(spans)}</{tag}>" if spans else ""

    def _options(self, block: doc.Options) -> str:
        mark = ' <span role="img" aria-label="right answer">✓</span>'
        items = []
        for position, item in enumerate(block.items):
            tick = mark if position in block.right else ""
            items.append(f"<li>{self.rich(item)}{tick}</li>")
        return f'<ol class="qg-options" type="A">{"".join(items)}</ol>'

    def _table(self, table: doc.Table) -> str:
        rows = []
        for number, row in enumerate(table.rows):
            tag, scope = ("th", ' scope="col"') if number < table.header_rows else ("td", "")
            cells = zip(row, (*table.align, *("centre",) * len(row)), strict=False)
            rows.append("".join(f'<{tag}{scope} class="qg-{a}">{self.rich(c)}</{tag}>' for c, a in cells))
        head, foot = table.header_rows, max(len(rows) - table.footer_rows, table.header_rows)
        sections = {"thead": rows[:head], "tbody": rows[head:foot], "tfoot": rows[foot:]}
        body = ""
        for tag, part in sections.items():
            if part:
                body += f"<{tag}><tr>{'</tr><tr>'.join(part)}</tr></{tag}>"
        classes = f"qg-table qg-{table.style}"
        if table.small:
            classes += " qg-small"
        caption = self._optional("caption", table.caption)
        return f'<div class="qg-scroll"><table class="{classes}">{caption}{body}</table></div>'

    def _picture(self, drawing: Drawing) -> str:
        if self.image is None:
            return to_svg(drawing, self.outlines)
        size = f'width="{drawing.width * 4 / 3:.0f}" height="{drawing.height * 4 / 3:.0f}"'
        source, description = escape(self.image(drawing)), escape(drawing.description or "Figure")
        return f'<img class="qg-drawing" src="{source}" alt="{description}" {size}/>'

    def _span(self, span: Span) -> str:
        if isinstance(span, Math):
            return self._formula(span.tex, False)
        text = escape(span.text).replace("\n", "<br/>")
        if self.maths == "tex":
            # MathJax does not see a delimiter that an element cuts in two, so text stays text.
            text = _TEX_DELIMITER.sub(r"<span>\g<0></span>", text)
        text = f"<em>{text}</em>" if span.italic else text
        return f"<strong>{text}</strong>" if span.bold else text

    def _formula(self, tex: str, display: bool) -> str:
        if self.maths == "tex":
            return rf"\(\displaystyle {escape(tex)}\)" if display else rf"\({escape(tex)}\)"
        parts = " ".join(self._svg(part, display) for part in _wrappable(tex, display))
        return f'<span role="img" aria-label="{escape(speech(tex))}">{parts}</span>' if tex.strip() else ""

    def _svg(self, tex: str, display: bool) -> str:
        layout = lay_out_maths(tex, display)
        step = min(max(math.ceil(layout.descent / _DEPTH_STEP), 0), _DEPTH_STEPS)
        attributes = f'class="qg-maths qg-d{step}" aria-hidden="true"'
        return layout_svg(layout, max(step * _DEPTH_STEP, layout.descent), attributes, self.outlines)


def _wrappable(tex: str, display: bool) -> list[str]:
    """Splits a formula into parts that a narrow screen can put on separate lines."""
    # Formulas listed side by side part from each other before any of them is cut.
    parts = split_before(tex, GAPS)
    for operators, prefix in (
        (RELATIONS, ""),
        (SUMS, r"\mkern-4mu{}"),
        (PRODUCTS, r"\mkern-4mu{}"),
    ):
        shorter = []
        for part in parts:
            if lay_out_maths(part, display).width > _PHONE_LINE:
                first, *rest = split_before(part, operators)
                shorter += [first, *(prefix + cut for cut in rest)]
            else:
                shorter.append(part)
        parts = shorter
    return parts
