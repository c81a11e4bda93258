"""One submission out of all that a student sent: for each box, the latest answer that is not blank."""

from dataclasses import replace
from datetime import datetime

from quizgen.submissions.sheets.models import Notice, Submission

Timed = tuple[Submission, tuple[datetime, ...]]
"""A submission, and each reading of its timestamp."""


def merge_repeats(sent: list[Timed], notices: list[Notice]) -> Submission:
    """`sent` is in the order of the files and rows. Each answer that is set aside is added to `notices`."""
    if len(sent) == 1:
        return sent[0][0]
    order, timed = _in_time_order(sent)
    parts = [sent[index][0] for index in order]
    winners = {label: index for index in order for label in sent[index][0].answers}
    for index in order:
        part = sent[index][0]
        if lost := {label: text for label, text in part.answers.items() if winners[label] != index}:
            later = max((winners[label] for label in lost), key=order.index)
            by_time = timed.get(index, 0) == timed.get(later, 1)
            kept = {label: sent[winners[label]][0].answers[label] for label in lost}
            notices.append(_superseded(part, lost, kept, sent[later][0], by_time))
    sources = {label: sent[index][0] for label, index in winners.items()}
    return replace(
        parts[-1],
        answers={label: part.answers[label] for label, part in sources.items()},
        sources={label: part.source(label) for label, part in sources.items()},
        claimed_paper=_last([part.claimed_paper for part in parts]),
        claimed_id=_last([part.claimed_id for part in parts]),
        claimed_name=_last([part.claimed_name for part in parts]),
    )


def _last(texts: list[str]) -> str:
    return next(filter(None, reversed(texts)), "")


def _in_time_order(sent: list[Timed]) -> tuple[list[int], dict[int, str]]:
    """Sort the timed submissions among themselves, and say on which clock each was sorted.

    A time with a zone cannot be compared with one without; nor can dates whose order
    depends on which number is the month.
    """
    order = list(range(len(sent)))
    clocks: dict[str, list[int]] = {}
    for index, (_, times) in enumerate(sent):
        if times:
            clocks.setdefault("zoned" if times[0].tzinfo else "local", []).append(index)
    timed = {}
    for clock, places in clocks.items():
        day_first = sorted(places, key=lambda index: sent[index][1][0])
        if day_first == sorted(places, key=lambda index: sent[index][1][-1]):
            for place, index in zip(places, day_first, strict=True):
                order[place] = index
                timed[index] = clock
    return order, timed


def _superseded(
    part: Submission, lost: dict[str, str], kept: dict[str, str], later: Submission, by_time: bool
) -> Notice:
    label = next(label for label in lost if label in later.answers)
    _, line = later.source(label)
    place = f"line {line}" if line else ""
    if later.file != part.file or not place:
        place = f"{later.file}, {place}".rstrip(", ")
    changes = [
        f"{label} '{lost[label][:40]}' by '{kept[label][:40]}'"
        for label in lost
        if lost[label] != kept[label]
    ]
    outcome = f"Replaced: {', '.join(changes)}." if changes else "No answer differs."
    rule = "the later timestamp" if by_time else "the later file or row"
    message = f"'{part.student}' answered again ({place}), and {rule} counts. {outcome}"
    return Notice("repeat", *part.source(label), message, lost, part.student)
