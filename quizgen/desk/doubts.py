"""The loose ends: whatever holds a grade or needs a person, other than a box or a page to file."""

import re
from dataclasses import dataclass

from quizgen.desk.items import ClassView
from quizgen.results.grading import Script
from quizgen.submissions.notices import Notice

_TO_FILE = ("unfiled_page", "id_to_confirm")
_ON_OTHER_SCREENS = (*_TO_FILE, "filed_by_hand")
_TITLES = {
    "unknown_student": "answers from an unknown student",
    "conflict": "two people handed in one paper",
}
# Notices end by saying what to type into a file or a command. The desk has buttons for that.
_REMEDY = re.compile(
    r"'(reviewed|read_as|papers|corrected|marks|ok)'|--(add|forget)"
    r"|^(Type|Clear the|Give it again|Check the id)"
)


@dataclass
class Doubt:
    key: str
    """What a ruling that lets it stand must name."""
    title: str
    text: str
    script: Script | None = None
    notice: Notice | None = None
    part: str = ""
    """`problem/answer`, for a suspect key."""


def without_remedies(message: str) -> str:
    """Returns what a notice says has happened, without how to settle it away from the desk."""
    first, *rest = re.split(r"(?<=[.?]) (?=[A-Z'])", message)
    return " ".join([first, *(sentence for sentence in rest if not _REMEDY.search(sentence))])


def unfiled(view: ClassView) -> list[Notice]:
    return [notice for notice in view.tally.notices if notice.kind in _TO_FILE]


def doubts_of(view: ClassView) -> list[Doubt]:
    doubts = []
    # While pages wait to be filed, filing them is the remedy for every student who has none.
    is_filing = bool(unfiled(view))
    for script in view.scripts.values():
        if script.flag and script.is_held_by_flag:
            doubts.append(
                Doubt(script.flag_key, "Wrong paper code or copied", _flag_text(view, script), script)
            )
        for notice in script.doubts:
            if not (is_filing and notice.kind == "may_be_unfiled"):
                doubts.append(_of_notice(notice, script))
    for notice in view.tally.notices:
        if (
            notice.needs_a_person
            and notice.student not in view.scripts
            and notice.kind not in _ON_OTHER_SCREENS
        ):
            doubts.append(_of_notice(notice, None))
    for part in view.statistics.parts if view.statistics else ():
        key, known = f"key {part.name}", view.parts[part.name]
        if part.doubt and key not in view.tally.adjustments.settled and not known.items[0].overruled(None):
            doubts.append(Doubt(key, f"Check the key of {known.title}", part.doubt, part=part.name))
    return list({doubt.key: doubt for doubt in doubts}.values())


def remarks_of(view: ClassView) -> list[Notice]:
    """Returns the notices that hold nothing back, and are only worth a look."""
    return [one for one in view.tally.notices if not one.needs_a_person and one.kind not in _ON_OTHER_SCREENS]


def _of_notice(notice: Notice, script: Script | None) -> Doubt:
    title = notice.hold or _TITLES[notice.kind]
    return Doubt(notice.key, title[0].upper() + title[1:], without_remedies(notice.message), script, notice)


def _flag_text(view: ClassView, script: Script) -> str:
    flag = script.flag
    assert flag
    holders = [one for one in view.scripts.values() if one.enrolment.paper == flag.paper]
    whose = f" That paper is {holders[0].name or holders[0].id}'s." if len(holders) == 1 else ""
    return (
        f"{flag.fits} of {flag.answered} numbers fit paper {flag.paper}, and {flag.own} fit their own."
        f"{whose} This is a reason to look, not proof. The marks as they are have no follow-through."
    )
