"""Fills the templates in `templates/web`, or an instructor's own."""

import hashlib
from datetime import datetime
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from quizgen.errors import InputError
from quizgen.resources import TEMPLATES
from quizgen.typeset.html import STYLESHEET
from quizgen.web.results import Result

ASSETS = {"style.css": "text/css", "check.js": "text/javascript"}


def time_text(time: datetime) -> str:
    """Writes a time for students: `Monday 1 March 2027, 17:00 GMT`."""
    return f"{time:%A} {time.day} {time:%B %Y, %H:%M %Z}"


class Pages:
    """The web templates and assets, with an instructor's own taking the place of ours."""

    def __init__(self, own_templates: Path | None = None) -> None:
        folders = [folder / "web" for folder in (own_templates, TEMPLATES) if folder]
        self._loader = FileSystemLoader(folders, encoding="utf-8-sig")
        self._environment = environment = ImmutableSandboxedEnvironment(
            loader=self._loader,
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        environment.filters["time"] = time_text
        environment.globals["no_result"] = Result()
        # Most of a reply is the same as the last one.
        self.result_html = lru_cache(maxsize=4096)(self._result_html)
        try:
            for name in environment.list_templates(["html"]):
                environment.get_template(name)
        except TemplateSyntaxError as error:
            remedy = "Correct the template and build again."
            raise InputError(
                error.message or "faulty template", remedy, error.filename, error.lineno
            ) from None

    def fill(self, name: str, /, **context: Any) -> str:
        return self._environment.get_template(name).render(context)

    def _result_html(self, result: Result) -> str:
        return self.fill("result.html", result=result)

    def source(self, name: str) -> str:
        """Returns a file's text, unfilled. The stylesheet comes with the typesetter's rules before it."""
        text = self._loader.get_source(self._environment, name)[0]
        return STYLESHEET + text if name == "style.css" else text

    @cached_property
    def assets(self) -> dict[str, str]:
        return {name: self.source(name) for name in ASSETS}

    @cached_property
    def version(self) -> str:
        """A digest of the assets, which goes in their addresses so that browsers can keep them."""
        return hashlib.sha256("".join(self.assets.values()).encode()).hexdigest()[:10]
