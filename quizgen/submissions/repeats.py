"""Makes one submission out of all that a student sent in files: for each box, the latest answer."""

from dataclasses import replace

from quizgen.submissions.notices import Notice
from quizgen.submissions.submission import Submission


def without_intruders(sent: list[Submission], has_roster: bool, notices: list[Notice]) -> list[Submission]:
    """Leaves out what someone known only by a paper's code would write over another person's answers."""
    has_owner = has_roster and any(not one.is_stranger for one in sent)
    holder = sent[0].student if has_owner else ""
    kept = []
    for one in sent:
        if one.is_stranger:
            holder = holder or one.claimed_id
        if not one.is_stranger or holder.casefold() == one.claimed_id.casefold():
            kept.append(one)
            continue
        paper = one.claimed_paper or one.student
        message = (
            f"Both '{holder}' and '{one.claimed_id}' handed in the paper '{paper}'; "
            f"only '{holder}' was marked. Check the id and code."
        )
        notices.append(Notice("conflict", one.file, one.line, message, {"id": one.claimed_id} | one.answers))
    return kept


def merge_repeats(sent: list[Submission], notices: list[Notice]) -> Submission:
    """Merges submissions, given in the order of files and rows. Each answer that loses gets a notice."""
    if len(sent) == 1:
        return sent[0]
    ordered, clocks = _in_time_order(sent)
    winners = {label: one for one in ordered for label in one.answers}
    for position, one in enumerate(ordered):
        lost = {label: text for label, text in one.answers.items() if winners[label] is not one}
        if lost:
            winning = {id(winners[label]) for label in lost}
            later = next(other for other in reversed(ordered[position:]) if id(other) in winning)
            by_time = id(one) in clocks and clocks[id(one)] == clocks.get(id(later))
            kept = {label: winners[label].answers[label] for label in lost}
            rule = "the later timestamp" if by_time else "the later file or row"
            notices.append(superseded(one, lost, kept, later, rule))
    return replace(
        ordered[-1],
        answers={label: one.answers[label] for label, one in winners.items()},
        parts=winners,
        claimed_paper=_last([one.claimed_paper for one in ordered]),
        claimed_id=_last([one.claimed_id for one in ordered]),
        claimed_name=_last([one.claimed_name for one in ordered]),
    )


def _last(texts: list[str]) -> str:
    return next(filter(None, reversed(texts)), "")


def _in_time_order(sent: list[Submission]) -> tuple[list[Submission], dict[int, str]]:
    """Sorts the timed submissions among themselves, and says on which clock each, by its `id`, was sorted.

    A time with a zone cannot be compared with one without; nor can dates whose order
    depends on which number is the month.
    """
    places_by_clock: dict[str, list[int]] = {}
    for place, one in enumerate(sent):
        if one.times:
            places_by_clock.setdefault("zoned" if one.times[0].tzinfo else "local", []).append(place)
    ordered, clocks = list(sent), {}
    for clock, places in places_by_clock.items():
        day_first = sorted(places, key=lambda place: sent[place].times[0])
        month_first = sorted(places, key=lambda place: sent[place].times[-1])
        if day_first == month_first:
            for place, mover in zip(places, day_first, strict=True):
                ordered[place] = sent[mover]
                clocks[id(sent[mover])] = clock
    return ordered, clocks


def superseded(
    earlier: Submission, lost: dict[str, str], kept: dict[str, str], later: Submission, rule: str
) -> Notice:
    """Returns the notice that some of the earlier answers have been replaced, and by which rule."""
    label = next(label for label in lost if label in later.answers)
    _, line = later.source(label)
    place = f"line {line}" if line else ""
    if later.file != earlier.file or not place:
        place = f"{later.file}, {place}".rstrip(", ")
    changes = []
    for box, text in lost.items():
        if text != kept[box]:
            changes.append(f"{box} '{text[:40]}' by '{kept[box][:40]}'")
    outcome = f"Replaced: {', '.join(changes)}." if changes else "No answer differs."
    message = f"'{earlier.student}' answered again ({place}), and {rule} counts. {outcome}"
    return Notice("repeat", *earlier.source(label), message, lost, earlier.student)
