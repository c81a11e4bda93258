"""Sorts the class's answers to one part into groups that are alike."""

from typing import NamedTuple

from quizgen.desk.items import ClassPart, ClassView, Item
from quizgen.exams.content import digest
from quizgen.marking.typed.choices import read_choice
from quizgen.results.clusters import find_cluster
from quizgen.text.unicode import rich_text

OUTCOMES = {
    "wrong": "Wrong",
    "mistake": "Known mistake",
    "follow_through": "Follow-through",
    "unreadable": "Not yet read",
    "blank": "Blank",
    "manual": "Marked by hand",
    "correct": "Right",
}


class Group(NamedTuple):
    name: str
    status: str
    title: str
    items: list[Item]


def groups_of(view: ClassView, part: ClassPart) -> list[Group]:
    """Returns the groups, with the wrong answers first and the larger before the smaller."""
    clustered, groups = _clustered(view, part), dict[str, Group]()
    for item in part.items:
        likeness, title = _likeness(item, clustered)
        name = f"{item.verdict.status}-{digest(likeness)[:6]}"
        groups.setdefault(name, Group(name, item.verdict.status, title, [])).items.append(item)
    order = list(OUTCOMES)
    return sorted(groups.values(), key=lambda group: (order.index(group.status), -len(group.items)))


def _likeness(item: Item, clustered: dict[str, str]) -> tuple[object, str]:
    """Returns what an answer shares with the rest of its group, and words for that."""
    verdict = item.verdict
    if item.awaits_mark:
        return "awaited", "Not yet marked"
    if verdict.status == "manual":
        return round(verdict.score, 2), f"Marked by hand: {round(verdict.score, 2):g}"
    if item.script.id in clustered:
        return "cluster", f"About {clustered[item.script.id]}"
    if verdict.box.part.options and verdict.status in ("wrong", "mistake"):
        return _chosen(item)
    if verdict.mistake:
        return verdict.mistake, verdict.feedback or verdict.mistake.capitalize()
    return "", OUTCOMES[verdict.status]


def _chosen(item: Item) -> tuple[object, str]:
    """Goes by the options themselves, since each paper has them under other letters."""
    variant, part = item.question.variant, item.verdict.box.part
    shown = variant.options(part)
    chosen = read_choice(item.answer, len(shown)).chosen
    if not chosen:
        return "", OUTCOMES["wrong"]
    texts = "; ".join(rich_text(shown[place].text) for place in chosen)
    return sorted(variant.draw.options[part.name][place] for place in chosen), f"Chose: {texts}"


def _clustered(view: ClassView, part: ClassPart) -> dict[str, str]:
    """Returns, by student, how the largest group of unexplained wrong numbers stands to the key."""
    papers, number_part = view.tally.papers, part.items[0].verdict.box.number_part
    items = [
        one for one in part.items if one.verdict.box.part is number_part and one.verdict.value is not None
    ]
    if number_part is None or not items:
        return {}
    keys = papers.keys[number_part][[papers.place_of[item.script.id] for item in items]]
    cluster = find_cluster(number_part, [item.verdict for item in items], keys)
    if cluster is None:
        return {}
    members = (item for item, is_member in zip(items, cluster.is_member, strict=True) if is_member)
    return {item.script.id: cluster.text for item in members if not item.verdict.mistake}
