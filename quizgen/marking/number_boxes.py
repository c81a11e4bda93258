"""Marks number parts, whether typed or picked from a list."""

import math
from typing import NamedTuple

import numpy as np

from quizgen.exams.marking_settings import MarkingSettings
from quizgen.exams.question import Box
from quizgen.expressions.units import PLAIN
from quizgen.marking import remarks
from quizgen.marking.choice_boxes import ONLY_ONE, read_options, unmarked_choice, without_right_option
from quizgen.marking.explanations import Explanation
from quizgen.marking.group import Group
from quizgen.marking.ideas import idea_of
from quizgen.marking.remarks import remark_of
from quizgen.marking.slips.wording import describe
from quizgen.marking.typed.choices import ChoiceReading
from quizgen.marking.typed.numbers import Reading, infer_decimal_mark, read_number
from quizgen.marking.verdicts import Precheck, Verdict
from quizgen.problems.parts import NumberPart
from quizgen.text.messages import message


class TypedNumber(NamedTuple):
    row: int
    box: Box
    typed: str
    reading: Reading | ChoiceReading
    value: float | None


def precheck_number(part: NumberPart, typed: str, settings: MarkingSettings) -> Precheck:
    reading = read_number(typed, part.variable.unit, settings.decimal_mark)
    if not settings.require_units:
        if reading.value is None:
            return Precheck(why=reading.why)
        return Precheck(reading.value, reading.echo)
    # The unit is part of what is examined: it is not given away, and a wrong one costs an attempt.
    if reading.advice:
        return Precheck(why=message("number.two_ways", advice=reading.advice))
    if reading.outcome in ("blank", "unreadable"):
        return Precheck(why=reading.why)
    echo = "" if reading.typed_number is None else f"{reading.typed_number:.10g} {reading.typed_unit}".strip()
    return Precheck(typed.strip() if reading.value is None else (reading.value, reading.has_unit), echo)


def read_numbers(group: Group, part: NumberPart) -> list[TypedNumber]:
    """Reads each row's number, and hands the values to follow-through."""
    unit, settings = part.variable.unit, group.settings
    hides_percent = settings.require_units and unit.dimension == PLAIN and unit.size != 1
    numbers = []
    for row, box, typed in group.boxes(part):
        if box.has_options:
            picked = _read_pick(group, part, row, typed)
            offered = group.variant(row).draw.offered[part.name]
            value = offered[picked.chosen[0]] if len(picked.chosen) == 1 else None
            numbers.append(TypedNumber(row, box, typed, picked, value))
            group.follow_through.picked[part.name][row] = True
            continue
        reading = read_number(typed, unit, settings.decimal_mark)
        if reading.outcome == "ambiguous":
            reading = _settled(group, part, row, typed, reading)
        elif hides_percent and reading.value and not reading.has_unit:
            reading = _if_right(group, part, row, reading, [reading.value / unit.size]) or reading
        # Under a wrong unit the number earns nothing, but later answers may still follow from it.
        value = reading.typed_number if reading.outcome == "wrong_dimension" else reading.value
        numbers.append(TypedNumber(row, box, typed, reading, value))
    values = [math.nan if number.value is None else number.value for number in numbers]
    group.follow_through.given[part.name][[number.row for number in numbers]] = values
    return numbers


def _read_pick(group: Group, part: NumberPart, row: int, typed: str) -> ChoiceReading:
    """Reads the option picked, given as a letter or as its own value."""
    offered = group.variant(row).draw.offered[part.name]
    picked = read_options(group.variant(row), part, len(offered), typed)
    if picked.outcome == "unreadable":
        value = read_number(typed, part.variable.unit, group.settings.decimal_mark).value
        if value in offered:
            return ChoiceReading("value", (offered.index(value),))
    return picked


def _settled(group: Group, part: NumberPart, row: int, typed: str, reading: Reading) -> Reading:
    """Settles an ambiguous decimal mark, where that can be done.

    `1,250` goes by the student's other answers. So does `1.250` in a comma exam, unless it is right.
    """
    if reading.typed_number is not None:
        return reading  # It is the unit that is in doubt.
    others = [text for text in group.attempts[row].typed.values() if text != typed]
    shown = infer_decimal_mark(others)
    if group.settings.decimal_mark != ",":
        return read_number(typed, reading.unit, shown)
    right = _if_right(group, part, row, reading, list(reading.candidates))
    if right:
        return right
    if shown == ",":
        return read_number(typed.replace(".", "", 1), reading.unit, ",")
    return read_number(typed, reading.unit, ".") if shown else reading


def _if_right(
    group: Group, part: NumberPart, row: int, reading: Reading, values: list[float]
) -> Reading | None:
    key = group.follow_through.keys[part.name][row : row + 1]
    for value in values:
        if part.tolerance.accepts(key, key * 0 + value)[0]:
            return Reading("value", reading.unit, value, reading.typed_unit)
    return None


def mark_numbers(group: Group, part: NumberPart, numbers: list[TypedNumber]) -> None:
    """Gives each number its verdict, once follow-through has been worked out."""
    right = group.follow_through.right[part.name].tolist()
    needs_unit = group.settings.require_units and part.variable.unit.dimension != PLAIN
    for number in numbers:
        row, box, typed, reading, value = number
        if reading.outcome != "value" or value is None:
            verdict = _without_value(group, part, number)
        elif right[row]:
            verdict = Verdict(box, typed, "correct", 1.0, reading, value=value)
        else:
            verdict = _not_the_key(group, part, number)
        if needs_unit and verdict.share and isinstance(reading, Reading) and not reading.has_unit:
            verdict = _without_unit(verdict, group.settings.unit_penalty)
        group.verdicts[row][part.name] = verdict


def _not_the_key(group: Group, part: NumberPart, number: TypedNumber) -> Verdict:
    row, box, typed, reading, value = number
    if box.has_options and not _has_right_option(group, part, row):
        return without_right_option(Verdict(box, typed, "wrong", 0.0, reading))
    found = group.follow_through.explanations[part.name].get(row)
    # Picking an option involves no arithmetic in which to make a small slip.
    if found and not (box.has_options and found.cause in remarks.SLIPS):
        return _explained(group, part, number, found)
    idea = remark_of(idea_of(group.problem, part.name))
    return Verdict(box, typed, "wrong", 0.0, reading, idea, value=value)


def _has_right_option(group: Group, part: NumberPart, row: int) -> bool:
    offered = np.array(group.variant(row).draw.offered[part.name])
    return bool(part.tolerance.accepts(group.follow_through.keys[part.name][row : row + 1], offered).any())


def _without_value(group: Group, part: NumberPart, number: TypedNumber) -> Verdict:
    row, box, typed, reading, _ = number
    if isinstance(reading, ChoiceReading):
        return unmarked_choice(box, typed, reading) or Verdict(
            box, typed, "wrong", 0, reading, remark_of(ONLY_ONE)
        )
    if reading.outcome == "blank":
        return Verdict(box, typed, "blank")
    if reading.outcome == "wrong_dimension":
        return Verdict(box, typed, "wrong", remark=remark_of(reading.why), mistake="dimension")
    right = _if_right(group, part, row, reading, list(reading.candidates))
    review = f"{reading.why} Read as {right.echo}, it is right." if right else str(reading.why)
    return Verdict(box, typed, "unreadable", remark=remark_of(reading.why), review=review)


def _explained(group: Group, part: NumberPart, number: TypedNumber, found: Explanation) -> Verdict:
    row, box, typed, reading, value = number
    variant, finding = group.variant(row), found.finding
    verdict = Verdict(box, typed, "mistake", found.share, reading, value=value)
    said = [remarks.follows(group.labels(row, found.sources), box.label, is_right=found.cause == "follows")]
    if finding:
        verdict = verdict._replace(slip=finding.slip.kind)
    if found.cause == "follows":
        if finding:
            said = [message("remark.same_slip", label=group.labels(row, [finding.first])[0])]
        return verdict._replace(status="follow_through", remark=remark_of(*said))
    name: str = found.cause
    if finding and finding.first == part.name:
        name = finding.slip.kind
        said.append(describe(finding, variant))
        if finding.slip.kind == "step":
            said.append(idea_of(group.problem, finding.slip.name))
    if found.mistake:
        name = f"listed {part.mistakes.index(found.mistake) + 1}"
        said.append(remarks.by_author(found.mistake.say, variant))
    elif found.cause in remarks.SLIPS:
        said.append(remarks.SLIPS[found.cause])
    return verdict._replace(remark=remark_of(*said), mistake=name)


def _without_unit(verdict: Verdict, penalty: float) -> Verdict:
    return verdict._replace(
        status="mistake" if penalty and verdict.status == "correct" else verdict.status,
        share=verdict.share * (1 - penalty),
        remark=remark_of(*verdict.messages, message("remark.no_unit")),
        mistake=verdict.mistake or "no unit",
    )
