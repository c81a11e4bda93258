"""Scanned pages that their codes do not tie to a student."""

from typing import NamedTuple

from flask import Blueprint, request
from werkzeug.wrappers import Response

from quizgen.desk.context import desk, go, lease, not_for_me, page, pass_over, posted, refuse, save
from quizgen.desk.doubts import unfiled, without_remedies
from quizgen.desk.entries import filing_entry
from quizgen.desk.items import ClassView
from quizgen.errors import counted
from quizgen.submissions.log import Entry
from quizgen.submissions.notices import Notice
from quizgen.submissions.pile import IGNORE

screens = Blueprint("filing", __name__)

_PAGES_ON_A_SCREEN, _IDS_ON_A_SCREEN = 4, 16


class _Card(NamedTuple):
    notice: Notice
    reason: str
    page_picture: str
    has_number: bool
    """Whether its codes say which page of a paper it is."""


@screens.get("/pages")
def show() -> Response | str:
    view, taken = desk().view, not_for_me()
    waiting = [notice for notice in unfiled(view) if notice.page not in taken]
    if not waiting:
        return go("home.next_task")
    are_ids = waiting[0].kind == "id_to_confirm"
    shown = [notice for notice in waiting if notice.kind == waiting[0].kind]
    shown = shown[: _IDS_ON_A_SCREEN if are_ids else _PAGES_ON_A_SCREEN]
    lease(notice.page for notice in shown)
    pages, cards = {one.page.name: one for one in view.tally.pages}, []
    for notice in shown:
        one = pages[notice.page]
        cards.append(_Card(notice, without_remedies(notice.message), one.page.picture, bool(one.printing)))
    return page("filing.html", cards=cards, are_ids=are_ids, left=len(unfiled(view)), ignore=IGNORE)


@screens.post("/pages")
def file_pages() -> Response:
    view = desk().view
    waiting, entries = {notice.page for notice in unfiled(view)}, []
    for name in request.form.getlist("page"):
        whose = posted(f"whose.{name}")
        if not whose:
            pass_over(name)
        elif name not in waiting:
            refuse("A page had been filed meanwhile, and was left as it is.")
        elif entry := _filing(view, name, whose, posted(f"number.{name}")):
            entries.append(entry)
    save(entries, f"{counted(len(entries), 'page')} filed")
    return go("filing.show")


def _filing(view: ClassView, name: str, whose: str, number: str) -> Entry | None:
    if whose.casefold() == IGNORE:
        return filing_entry(name, "", 0)
    script = view.by_id_or_name(whose)
    if script is None:
        refuse(f"No one student has the id or name ‘{whose[:40]}’, so that page was not filed.")
    elif number and not (number.isdecimal() and len(number) < 4):
        refuse(f"‘{number[:40]}’ is not a page's number, so that page was not filed.")
    else:
        return filing_entry(name, script.id, int(number or 0))
    return None
