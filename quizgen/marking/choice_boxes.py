"""Marks single and multiple choices."""

from collections.abc import Sequence

import numpy as np

from quizgen.exams.question import Box
from quizgen.marking import remarks
from quizgen.marking.group import Group
from quizgen.marking.remarks import remark_of
from quizgen.marking.typed.choices import ChoiceReading, read_choice
from quizgen.marking.verdicts import Precheck, Verdict
from quizgen.problems.parts import LETTERS, ChoicePart, Option, Part
from quizgen.problems.variant import Variant
from quizgen.text.messages import message
from quizgen.text.spans import Rich
from quizgen.text.unicode import rich_text

ONLY_ONE = message("choice.only_one")


def precheck_choice(variant: Variant, box: Box, typed: str) -> Precheck:
    shown = variant.draw.offered.get(box.part.name) or variant.draw.options[box.part.name]
    reading = read_choice(typed, len(shown))
    if len(reading.chosen) > 1 and not box.takes_several:
        return Precheck(why=ONLY_ONE)
    return Precheck(reading.chosen or None, why=reading.why)


def read_options(variant: Variant, part: Part, count: int, typed: str) -> ChoiceReading:
    """Reads the options chosen, by letter or written out.

    The options' texts are costly to make, so they are tried only for what is not just letters.
    """
    reading = read_choice(typed, count)
    if reading.outcome == "unreadable" or any(len(word) > 2 for word in typed.replace(",", " ").split()):
        return read_choice(typed, count, [rich_text(option.text) for option in variant.options(part)])
    return reading


def unmarked_choice(box: Box, typed: str, reading: ChoiceReading) -> Verdict | None:
    if reading.outcome == "unreadable":
        return Verdict(box, typed, "unreadable", remark=remark_of(reading.why), review=str(reading.why))
    return Verdict(box, typed, "blank") if reading.outcome == "blank" else None


def without_right_option(verdict: Verdict) -> Verdict:
    """Holds a verdict for the instructor, because no printed option is right.

    A corrected formula can bring this about.
    """
    review = "None of this paper's options is right now. Use 'drop' or 'full_marks' for the part."
    remark = remark_of(message("remark.held"))
    return verdict._replace(status="unreadable", share=0.0, remark=remark, mistake="", review=review)


def choice_share(chosen: Sequence[int], right: Sequence[bool]) -> float:
    """The share of right options chosen, less the share of wrong ones: choosing all earns nothing."""
    right_chosen = sum(right[place] for place in chosen)
    wrong_chosen = len(chosen) - right_chosen
    right_shown = sum(right)
    wrong_shown = len(right) - right_shown
    return max(0.0, right_chosen / max(right_shown, 1) - wrong_chosen / max(wrong_shown, 1))


def mark_choices(group: Group, part: ChoicePart) -> None:
    count = len(group.attempts)
    truths = [
        np.broadcast_to(option.right(group.follow_through.values)[:, 0], count).tolist()
        for option in part.pool
    ]
    missed = {}
    for row, box, typed in group.boxes(part):
        shown = group.variant(row).draw.options[part.name]
        reading = read_options(group.variant(row), part, len(shown), typed)
        verdict = unmarked_choice(box, typed, reading)
        if verdict is None:
            right = [truths[place][row] for place in shown]
            options = [part.pool[place] for place in shown]
            verdict = _judged(group, part, row, Verdict(box, typed, "correct", 1.0, reading), options, right)
            if verdict.status != "correct":
                missed[row] = reading.chosen, options
        group.verdicts[row][part.name] = verdict
    if part.key_names:
        _follow_numbers(group, part, missed)


def _follow_numbers(
    group: Group, part: ChoicePart, missed: dict[int, tuple[tuple[int, ...], list[Option]]]
) -> None:
    """Credits the choices that are right for the student's own numbers."""
    for row, sources, values in group.follow_through.carried_values(part.key_names, list(missed)):
        chosen, options = missed[row]
        if _fits(part, chosen, [bool(option.right(values)[0, 0]) for option in options]):
            verdict = group.verdicts[row][part.name]
            group.verdicts[row][part.name] = verdict._replace(
                status="follow_through",
                share=max(verdict.share, group.settings.follow_through),
                remark=remark_of(
                    remarks.follows(group.labels(row, sources), verdict.box.label, is_right=True)
                ),
                mistake="",
            )


def _fits(part: ChoicePart, chosen: Sequence[int], right: Sequence[bool]) -> bool:
    """Whether the choice earns full marks. If a correction has made two options right, either will do."""
    if part.multiple:
        return choice_share(chosen, right) == 1
    return len(chosen) == 1 and right[chosen[0]]


def _judged(
    group: Group, part: ChoicePart, row: int, full: Verdict, options: list[Option], right: list[bool]
) -> Verdict:
    assert isinstance(full.reading, ChoiceReading)
    chosen = full.reading.chosen
    if _fits(part, chosen, right):
        return full
    if not any(right):
        return without_right_option(full)
    if not part.multiple and len(chosen) > 1:
        return full._replace(status="wrong", share=0.0, remark=remark_of(ONLY_ONE))
    remark = _why_wrong(group.variant(row), options, [at for at in chosen if not right[at]])
    share = choice_share(chosen, right) if part.multiple and group.settings.partial_choices else 0.0
    if share:
        return full._replace(status="mistake", share=share, remark=remark, mistake="partial")
    return full._replace(status="wrong", share=0.0, remark=remark)


def _why_wrong(variant: Variant, options: list[Option], wrongly_chosen: list[int]) -> Rich:
    if not wrongly_chosen:
        return remark_of(message("choice.some_missing"))
    reasons = []
    for at in wrongly_chosen:
        if why := remarks.said(options[at].why, variant):
            reasons.append(message("choice.why_wrong", letter=LETTERS[at], why=why))
    return remark_of(*reasons)
