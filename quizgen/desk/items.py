"""The class's boxes, one by one and part by part, as the desk's screens speak of them."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from quizgen.exams.content import digest
from quizgen.exams.question import Box, Question
from quizgen.marking.verdicts import Verdict
from quizgen.results.grading import Script
from quizgen.results.statistics import ClassStatistics, class_statistics
from quizgen.results.tally import Tally
from quizgen.scanning.scanned_page import ScannedBox
from quizgen.submissions.returned import Decision
from quizgen.submissions.rubrics import rubric_name


class Item(NamedTuple):
    """One box of one student."""

    script: Script
    verdict: Verdict
    problem: str

    @property
    def label(self) -> str:
        return self.verdict.box.label

    @property
    def key(self) -> tuple[str, str]:
        return self.script.id, self.label

    @property
    def part(self) -> str:
        """`problem/answer`, which means one thing on every paper, as a label may not."""
        return f"{self.problem}/{self.verdict.box.part.name}"

    @property
    def question(self) -> Question:
        return next(one for one in self.script.questions if any(b.label == self.label for b in one.printed))

    @property
    def box(self) -> Box:
        """At its own marks, even if the part is dropped."""
        return next(box for box in self.question.printed if box.label == self.label)

    @property
    def rubric(self) -> str:
        return rubric_name(self.problem, self.verdict.box.part)

    @property
    def pages(self) -> list[str]:
        return self.script.returned.pages_with(self.label) if self.script.returned else []

    @property
    def given(self) -> str:
        """What the student typed, or the machine's best reading, before any person's."""
        return self.script.submission.answers.get(self.label, "") if self.script.submission else ""

    @property
    def answer(self) -> str:
        """The text that is marked."""
        return self.reading.text if self.reading else self.verdict.typed

    @property
    def earned(self) -> float:
        """The share of the marks that the answer gets with no person's mark."""
        return next(float(one.share) for one in self.script.automatic if one.box.label == self.label)

    @property
    def scanned(self) -> ScannedBox | None:
        return self.script.submission.scanned_box(self.label) if self.script.submission else None

    @property
    def mark(self) -> Decision | None:
        return self.script.returned.marks.get(self.label) if self.script.returned else None

    @property
    def reading(self) -> Decision | None:
        return self.script.returned.readings.get(self.label) if self.script.returned else None

    @property
    def awaits_mark(self) -> bool:
        return self.script.submission is not None and self.script.is_awaited(self.verdict)

    @property
    def awaits_reading(self) -> bool:
        verdict = self.verdict
        return bool(verdict.status == "unreadable" and verdict.review) and not self.script.is_settled(verdict)

    @property
    def stamp(self) -> str:
        """Changes when the paper, the answer or a decision on it does. A form sends it back."""
        decided = [one.entry.id if one.is_from_desk else one.text for one in self._decisions()]
        numbers = self.question.variant.draw.inputs
        return digest(
            (self.script.digest, self.part, numbers, self.box.marks, self.given, self.pages, decided)
        )

    def _decisions(self) -> list[Decision]:
        return [one for one in (self.mark, self.reading) if one]

    def overruled(self, decision: Decision | None) -> str:
        """Says why a new decision in place of this one would not count; empty if it would."""
        if self.verdict.adjustment == "dropped":
            return "This part is dropped, so no mark counts."
        if self.verdict.adjustment == "full marks":
            return "Everyone has been given this part's marks, so no other mark counts."
        if decision and decision.file is None:
            line = decision.entry.details.get("line")
            return (
                f"Line {line} of adjustments.yaml decides this, and overrides the desk until it is removed."
            )
        return ""


@dataclass
class ClassPart:
    """One part across the class, in an order that says nothing of who is who."""

    name: str
    items: list[Item] = field(default_factory=list)

    @cached_property
    def label(self) -> str:
        """`2c`, or only `(c)` where papers number its problem differently."""
        is_same = len({item.label for item in self.items}) == 1
        return self.items[0].label if is_same else f"({self.items[0].box.letter})"

    @property
    def title(self) -> str:
        return f"{self.label} · {self.items[0].question.variant.problem.title}"

    @property
    def is_marked_by_hand(self) -> bool:
        return self.items[0].verdict.box.is_marked_by_hand

    @cached_property
    def waiting(self) -> list[Item]:
        return [item for item in self.items if item.awaits_mark] if self.is_marked_by_hand else []


def items_of(script: Script) -> list[Item]:
    return [Item(script, *pair) for pair in zip(script.verdicts, script.problems, strict=True)]


class ClassView:
    """One state of the grades. It is made anew after each decision, so everything here is put off."""

    def __init__(self, tally: Tally, earlier: "ClassView | None" = None) -> None:
        self.tally, self.scripts = tally, tally.scripts
        self._items: dict[str, tuple[Script, dict[str, Item]]] = {}
        if earlier and earlier.tally is tally:
            self._items = earlier._items
            self.aliases: dict[str, str] = earlier.aliases
        else:
            aliases = sorted((digest((tally.exam.spec.seed, "desk", id))[:10], id) for id in self.scripts)
            self.aliases = {id: alias for alias, id in aliases}
        """What stands for each student in an address, in the order in which scripts are marked."""

    def by_alias(self, alias: str) -> Script | None:
        return next((self.scripts[id] for id, one in self.aliases.items() if one == alias), None)

    def by_id_or_name(self, typed: str) -> Script | None:
        """Returns the student whom a marker means; None unless there is just one."""
        if typed in self.scripts:
            return self.scripts[typed]
        wanted = typed.casefold()
        found = [one for one in self.scripts.values() if wanted in (one.id.casefold(), one.name.casefold())]
        return found[0] if len(found) == 1 and wanted else None

    @cached_property
    def present(self) -> list[Script]:
        return [self.scripts[id] for id in self.aliases if self.scripts[id].submission]

    def items(self, script: Script) -> dict[str, Item]:
        """Returns a script's boxes by `problem/answer`."""
        known = self._items.get(script.id)
        if known is None or known[0] is not script:
            known = self._items[script.id] = script, {item.part: item for item in items_of(script)}
        return known[1]

    @cached_property
    def parts(self) -> dict[str, ClassPart]:
        parts: dict[str, ClassPart] = {}
        for script in self.present:
            for name, item in self.items(script).items():
                if name not in parts:
                    parts[name] = ClassPart(name)
                parts[name].items.append(item)
        return dict(sorted(parts.items(), key=lambda pair: _place_on_paper(pair[1].items[0])))

    @cached_property
    def readings(self) -> list[Item]:
        """The boxes that wait for a reading, part by part."""
        waiting = [item for part in self.parts.values() for item in part.items if item.verdict.review]
        return [item for item in waiting if item.awaits_reading]

    @cached_property
    def statistics(self) -> ClassStatistics | None:
        return class_statistics(self.tally.papers, list(self.scripts.values())) if self.present else None


def _place_on_paper(item: Item) -> tuple[int, str, str]:
    return item.question.number, item.problem, item.label
