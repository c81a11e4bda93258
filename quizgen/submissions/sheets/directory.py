"""Finding the student whom a row or a PDF is from."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from quizgen.exams.column_contents import ROUNDED_ID, participant_number
from quizgen.exams.record import Enrolment
from quizgen.exams.student_columns import ID_FIELDS
from quizgen.submissions.notices import NoticeKind

_WHOLE_NUMBER = re.compile(r"0*([0-9]+?)(?:[.,]0+)?")
_TYPED_KINDS = [field for field in ID_FIELDS if field != "participant"]


class Match(NamedTuple):
    """The student whom some answers are from, if one was found."""

    student: str | None
    remarks: tuple[tuple[NoticeKind, str], ...] = ()
    """Why there is no student, or what is doubtful about the one found."""
    paper: str = ""
    unknown_id: str = ""
    is_stranger: bool = False
    """Only the paper ties the unknown id to the student."""


class Directory:
    """An exam's students, indexed by every id, email, paper code and name that they may give."""

    def __init__(self, enrolments: Iterable[Enrolment]) -> None:
        self.enrolments = {enrolment.student.id: enrolment for enrolment in enrolments}
        self._indexes: dict[str, dict[str, list[str]]] = defaultdict(dict)
        self._matches: dict[tuple[tuple[str, str], ...], Match] = {}
        for id_, enrolment in self.enrolments.items():
            student = enrolment.student
            keys = {**student.lms_ids, "id": id_, "email": student.email, "paper": enrolment.paper}
            for field, text in keys.items():
                if text:
                    self._indexes[field].setdefault(_loosely(text), []).append(id_)

    def find(self, identity: dict[str, str]) -> Match:
        """Returns the match for what a row or a PDF says of its student, given by field."""
        key = tuple(identity.items())
        if key not in self._matches:
            self._matches[key] = self._find(identity)
        return self._matches[key]

    def _find(self, identity: dict[str, str]) -> Match:
        keys = {identity[f]: self.look_up(f, identity[f]) for f in ID_FIELDS if f in identity}
        known = {text: ids for text, ids in keys.items() if ids}
        paper = identity.get("paper", "")
        holders = self._indexes["paper"].get(_loosely(paper), [])
        name = _full_name(identity)
        if known:
            first, *others = known.values()
            ids = [id_ for id_ in first if all(id_ in other for other in others)]
        else:
            ids = holders if len(holders) == 1 else []
        if len(ids) > 1:
            ids = self._narrow(ids, holders, name, identity.get("id", ""))
        if len(ids) != 1:
            return Match(None, (self._why_not(keys, paper, holders, name),))
        student = ids[0]
        unknown = identity.get("id", "" if known else next(iter(keys), ""))
        if unknown in known:
            unknown = ""
        code = paper
        if holders:
            holder = student if student in holders else holders[0]
            code = self.enrolments[holder].paper
        found_by = next(iter(known), paper)
        remarks = tuple(self._doubts(student, unknown, found_by, code, name))
        written_id = identity.get("written_id", "")
        is_stranger = bool(written_id or (unknown and not known))
        return Match(student, remarks, code, unknown or written_id, is_stranger)

    def as_student(self, student: str, identity: dict[str, str]) -> Match:
        """Returns the match for answers that are known to be this student's, whatever ids they hold."""
        paper = identity.get("paper", "")
        holders = self._indexes["paper"].get(_loosely(paper), [])
        code = self.enrolments[holders[0]].paper if holders else paper
        return Match(student, tuple(self._doubts(student, "", "", code, "")), code)

    def look_up(self, field: str, text: str) -> list[str]:
        """Returns the students whom a key fits.

        A column's own kind of key comes first; then any, as people type what they remember.
        """
        loose = _loosely(text)
        if field == "id" and text in self.enrolments and not (text == loose and text.isdigit()):
            return [text]
        # An LMS's own numbers could equal somebody else's student id by chance.
        if field == "participant":
            by_id = [] if text.isdecimal() else self._indexes["id"].get(loose, [])
            return self._indexes[field].get(_loosely(participant_number(text))) or by_id
        kinds = (field,) if field in ("canvas_id", "moodle_id") else (field, *_TYPED_KINDS)
        for kind in kinds:
            if ids := self._indexes[kind].get(loose):
                return ids
        holders = self._indexes["paper"].get(loose, [])
        return holders if field == "id" and len(holders) == 1 else []

    def namesakes(self, identity: dict[str, str]) -> list[str]:
        """Returns the students who have the name that a row gives."""
        return self._by_name.get(_name_key(_full_name(identity)), [])

    def _narrow(self, ids: list[str], holders: list[str], name: str, typed_id: str) -> list[str]:
        """Narrows several students down by paper code, name and the id exactly as typed.

        `123` may be the student 123, or 00123 after a spreadsheet's help.
        """
        for evidence in (holders, self._by_name.get(_name_key(name), []), [typed_id]):
            ids = [id_ for id_ in ids if id_ in evidence] or ids
        return ids

    def _doubts(
        self, id_: str, unknown: str, found_by: str, code: str, name: str
    ) -> Iterable[tuple[NoticeKind, str]]:
        enrolment = self.enrolments[id_]
        if unknown and enrolment.paper != id_:  # Without a roster, no real id is known.
            yield (
                "doubtful_match",
                f"'{unknown}' is not in the roster; '{found_by}' shows this to be '{id_}'.",
            )
        if code and code != enrolment.paper:
            yield (
                "wrong_paper",
                f"'{id_}' gives the paper code '{code}', but was issued '{enrolment.paper}'.",
            )
        if name and name != enrolment.student.name:
            namesakes = self._by_name.get(_name_key(name), [])
            if namesakes and id_ not in namesakes:
                cause = f"The id is '{id_}', but the name '{name}' is that of '{namesakes[0]}'"
                yield "doubtful_match", f"{cause}; the id counts."

    def _why_not(
        self, keys: dict[str, list[str]], paper: str, holders: list[str], name: str
    ) -> tuple[NoticeKind, str]:
        if any(keys.values()):
            fits = "; ".join(f"'{text}' fits {' or '.join(ids[:5])}" for text, ids in keys.items() if ids)
            return "conflict", f"It is not clear whose answers these are ({fits}). Correct the id."
        if rounded := next(filter(ROUNDED_ID.fullmatch, keys), ""):
            cause = f"A spreadsheet has rounded the id to {rounded}"
        elif keys:
            cause = f"'{next(iter(keys))}' is not in the roster"
        elif paper:
            cause = f"{len(holders) or 'No'} students have the paper code '{paper}', and no id is given"
        else:
            cause = "No student is named by id, email or paper code"
        namesakes = self._by_name.get(_name_key(name or next(iter(keys), "")), [])
        remedy = f"By the name, it may be '{namesakes[0]}'." if len(namesakes) == 1 else "Correct the id."
        return "unknown_student", f"{cause}, so these answers were not marked. {remedy}"

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        index = defaultdict(list)
        for id_, enrolment in self.enrolments.items():
            if key := _name_key(enrolment.student.name):
                index[key].append(id_)
        return index


def _loosely(text: str) -> str:
    """Returns a key in Western digits, without case, spaces, leading zeros or a spreadsheet's `.0`."""
    text = unicodedata.normalize("NFKC", text).casefold().replace(" ", "")
    if not text.isascii():
        text = "".join(str(unicodedata.decimal(character, character)) for character in text)
    number = _WHOLE_NUMBER.fullmatch(text)
    return number[1] if number else text


def _full_name(identity: dict[str, str]) -> str:
    return identity.get("name") or f"{identity.get('first_name', '')} {identity.get('last_name', '')}".strip()


def _name_key(name: str) -> str:
    return " ".join(sorted(name.casefold().replace(",", " ").split()))
