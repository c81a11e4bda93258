"""A paper or a key as LaTeX source. Figures are PDF literals, which cost pdflatex far less than TikZ."""

import re
from collections.abc import Iterable

from lettering import option_paragraphs

from quizgen.text.spans import Math, Rich, Span
from quizgen.typeset import document as doc
from quizgen.typeset.drawing import Drawing, Label
from quizgen.typeset.metrics import SHARE_BEFORE_ANCHOR
from quizgen.typeset.pdf.drawings import draw

_PREAMBLE = r"""\documentclass[11pt]{article}
\usepackage[a4paper,hmargin=66bp,top=68bp,bottom=66bp,headsep=14bp,footskip=27bp]{geometry}
\usepackage{amsmath,booktabs,graphicx,color}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\DeclareUnicodeCharacter{2002}{\enspace}
\DeclareUnicodeCharacter{2003}{\quad}
\DeclareUnicodeCharacter{2212}{\ensuremath{-}}
\parindent=0pt \parskip=5pt \unitlength=1bp \tabcolsep=4pt \raggedbottom
\newcommand\aside[1]{\unskip\hfil\penalty50\hskip1em\null\nobreak\hfill\mbox{#1}}
\newcommand\answer[4]{\hfill\textbf{#1}\quad#2\ %
  \fbox{\rule[-7pt]{0pt}{19pt}\hspace{#4pt}}\ \makebox[36pt][l]{#3}}
"""
_SIZES = {"body": "", "small": r"\footnotesize ", "title": r"\LARGE\bfseries ", "subtitle": r"\large "}


def latex_source(document: doc.Document) -> str:
    """The page count is that of the previous run, so that one run is enough."""
    header = rf"{_rich(document.header_left)}\hfill {_rich(document.header_right)}"
    footer = (
        rf"\rlap{{{_rich(document.footer_left)}}}\hfill Page \thepage\ of \PreviousTotalPages"
        rf"\hfill\llap{{{_rich(document.footer_right)}}}"
    )
    return (
        rf"{_PREAMBLE}\makeatletter\def\@oddfoot{{\footnotesize {footer}}}"
        rf"\def\@oddhead{{\ifnum\c@page>1 \underline{{\makebox[\textwidth]{{\footnotesize {header}}}}}\fi}}"
        f"\\makeatother\n\\begin{{document}}\n{_blocks(document.blocks)}\n\\end{{document}}\n"
    )


def _rich(spans: Rich) -> str:
    return "".join(map(_span, spans))


def _span(span: Span) -> str:
    if isinstance(span, Math):
        return f"${span.tex}$"
    text = re.sub(r"[#$%&_{}]", r"\\\g<0>", span.text).replace("\n", r"\newline ")
    return rf"\textbf{{{text}}}" if span.bold else rf"\emph{{{text}}}" if span.italic else text


def _blocks(blocks: Iterable[doc.Block]) -> str:
    return "\n\n".join(map(_block, blocks))


def _block(block: doc.Block) -> str:
    match block:
        case doc.Paragraph():
            return _paragraph(block)
        case doc.Heading(spans, level, aside):
            size = r"\large" if level == 1 else ""
            return rf"\medskip{{{size}\bfseries {_rich(spans)}}}\hfill {_rich(aside)}\par\nobreak"
        case doc.Equation(sides, indent, centred, aside):
            place = r"\centering" if centred else rf"\raggedright\leftskip={indent}pt"
            beside = rf"\hfill{{\small {_rich(aside)}}}" if aside else ""
            return rf"{{{place} $\displaystyle {' = '.join(sides)}${beside}\par}}"
        case doc.AnswerBox(label, prompt, unit, wide, space):
            arguments = (label, _rich(prompt), _rich(unit), 284 if wide else 106)
            return rf"\vspace{{{space}pt}}\answer" + "".join(f"{{{argument}}}" for argument in arguments)
        case doc.Table():
            return rf"{{\centering {_rich(block.caption)}\par{_table(block)}\par}}"
        case doc.Figure(drawing, caption):
            return rf"{{\centering{_picture(drawing)}\par\footnotesize {_rich(caption)}\par}}"
        case doc.Options():
            return _blocks(option_paragraphs(block))
        case doc.Group(blocks):
            return rf"\vbox{{{_blocks(blocks)}\par}}\vskip\parskip"
        case doc.Fields(fields):
            return " ".join(rf"\textbf{{{field.label}}} {field.value}\hrulefill" for field in fields)
        case doc.Space(height):
            return rf"\vspace{{{height}pt}}"
        case doc.Rule():
            return r"\medskip\hrule"
        case doc.PageBreak(unless_room):
            return "" if unless_room else r"\newpage"
    raise NotImplementedError(type(block).__name__)


def _paragraph(block: doc.Paragraph) -> str:
    label = rf"\leavevmode\llap{{\makebox[{doc.INDENT}pt][l]{{{_rich(block.label)}}}}}" if block.label else ""
    aside = rf"\aside{{{_rich(block.aside)}}}" if block.aside else ""
    place = r"\centering " if block.align == "centre" else rf"\leftskip={block.indent}pt "
    return rf"{{{place}{_SIZES[block.style]}{label}{_rich(block.spans)}{aside}\par}}"


def _table(table: doc.Table) -> str:
    sides = ["l" if side == "left" else "c" for side in table.align]
    sides += ["c"] * (len(table.rows[0]) - len(sides))
    rows = [" & ".join(map(_rich, row)) + r"\\" for row in table.rows]
    if table.style == "grid":
        columns, rows = f"|{'|'.join(sides)}|", [r"\hline", *(row + r"\hline" for row in rows)]
    else:
        columns, rows = "".join(sides), [r"\toprule", rows[0], r"\midrule", *rows[1:], r"\bottomrule"]
    size = _SIZES["small" if table.small else "body"]
    return "\n".join([rf"{size}\begin{{tabular}}{{{columns}}}", *rows, r"\end{tabular}"])


def _picture(drawing: Drawing) -> str:
    shapes = tuple(item for item in drawing.items if not isinstance(item, Label))
    literal = draw(Drawing(drawing.width, drawing.height, shapes))
    labels = "\n".join(_label(item) for item in drawing.items if isinstance(item, Label))
    size = f"({drawing.width:.2f},{drawing.height:.2f})"
    return rf"\begin{{picture}}{size}\put(0,0){{\pdfliteral{{{literal}}}}}{labels}\end{{picture}}"


def _label(label: Label) -> str:
    side = "lcr"[round(2 * SHARE_BEFORE_ANCHOR[label.anchor])]
    colour = ",".join(f"{channel / 255:.2f}" for channel in bytes.fromhex(label.colour[1:]))
    size = r"\footnotesize" if label.size >= 8.5 else r"\scriptsize"
    text = rf"\makebox[0pt][{side}]{{{size}\color[rgb]{{{colour}}}{_rich(label.spans)}}}"
    if label.angle:
        text = rf"\llap{{\rotatebox{{{label.angle}}}{{\smash{{{text}}}}}}}"
    return rf"\put({label.at[0]:.2f},{label.at[1]:.2f}){{{text}}}"
