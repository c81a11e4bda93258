"""An audit in words."""

from collections.abc import Iterator, Sequence

from quizgen.audit.findings import Audit, VariantCount, percent
from quizgen.errors import counted

_ROW = "{:<{width}}  {:>8}  {:>8}  {:>14}  {:>7}  {}"


def heading(width: int) -> str:
    return _ROW.format("PROBLEM", "EXAMPLE", "ACCEPTED", "VARIANTS", "COPYING", "RESULT", width=width)


def one_line(audit: Audit, width: int) -> str:
    example = f"{audit.example_answers_matched}/{audit.example_answers}" if audit.example_answers else "-"
    cells = (example, _share(audit.acceptance), _variants(audit.variants), _share(audit.copy_rate))
    return _ROW.format(audit.id, *cells, _verdict(audit), width=width)


def details(audit: Audit) -> Iterator[str]:
    yield f"{audit.id}: {audit.title}" if audit.title else audit.id
    if audit.example_answers:
        total = counted(audit.example_answers, "answer")
        yield f"  Example   the steps reproduce {audit.example_answers_matched} of {total}"
    if audit.acceptance is not None:
        yield f"  Draws     {percent(audit.acceptance)} of {audit.draws:,} can be issued"
        for one in audit.rejections:
            yield f"  {percent(one.share):>14}  {one.cause}" + (f" (line {one.line})" if one.line else "")
    if audit.variants:
        yield f"  Variants  {_variants(audit.variants)}"
    if audit.copy_rate is not None:
        yield f"  Copying   a classmate's answers earn {percent(audit.copy_rate)} of the numeric marks"
    answers = [
        (a.name, *(f"{x:.4g}" for x in (a.low, a.median, a.high)), a.unit, a.band, percent(a.copy_rate))
        for a in audit.answers
    ]
    yield from _table(("ANSWER", "LEAST", "MEDIAN", "GREATEST", "UNIT", "BAND", "COPYING"), answers)
    options = [(one.part, percent(one.right), one.text[:70]) for one in audit.options]
    yield from _table(("CHOICE", "RIGHT", "OPTION"), options)


def _table(head: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> Iterator[str]:
    if rows:
        widths = [max(map(len, column)) for column in zip(head, *rows, strict=True)]
        yield ""
        for row in (head, *rows):
            yield "  " + "  ".join(map(str.ljust, row, widths)).rstrip()


def _verdict(audit: Audit) -> str:
    counts = {"fault": audit.count("fault"), "warning": audit.count("warning")}
    return ", ".join(counted(count, noun) for noun, count in counts.items() if count) or "ok"


def _share(share: float | None) -> str:
    return "-" if share is None else percent(share)


def _variants(variants: VariantCount | None) -> str:
    if variants is None:
        return "-"
    if variants.count > 1_000_000:
        return "over 1,000,000"
    return {"exact": "", "estimate": "about ", "lower bound": "over "}[variants.basis] + f"{variants.count:,}"
