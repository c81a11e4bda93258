"""Canvas's three steps for uploading a file, and the names by which uploaded files are known again."""

import re
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING
from urllib.parse import urljoin

from pydantic import BaseModel

from quizgen.files.digests import digest_of
from quizgen.lms.push.connection import Connection, Refused
from quizgen.publishing.student_files import StudentFile

if TYPE_CHECKING:
    import httpx


class _Slot(BaseModel):
    upload_url: str
    upload_params: dict[str, str | int | None] = {}


class _Uploaded(BaseModel):
    id: int


def upload(
    connection: Connection, request: Callable[..., "httpx.Response"], url: str, file: StudentFile
) -> int:
    """Uploads a file for a comment on the submission at `url`, and returns its id.

    `request` sends with the token. Until a comment names the file, no student can see it.
    """
    name = f"{_stem(file)}.pdf"
    details = {"name": name, "size": len(file.content), "content_type": "application/pdf"}
    slot = connection.read(request("POST", f"{url}/comments/files", json=details), _Slot)
    fields = {key: "" if value is None else str(value) for key, value in slot.upload_params.items()}
    address = urljoin(url, slot.upload_url)
    reply = connection.post_without_token(
        address, data=fields, files={"file": (name, file.content, "application/pdf")}
    )
    if reply.is_error:
        raise Refused(f"Canvas's file store refused the file (HTTP {reply.status_code})")
    if "Location" in reply.headers and (reply.is_redirect or b'"id"' not in reply.content):
        reply = request("GET", urljoin(address, reply.headers["Location"]))
    return connection.read(reply, _Uploaded).id


def is_attached(file: StudentFile, attachments: Sequence[tuple[str, int | None]]) -> bool:
    """Says whether this is the latest file of its kind among the names and sizes, which are oldest first."""
    of_kind = [one for one in attachments if re.match(rf"{file.kind}-[0-9a-f]{{8}}\b", one[0])]
    if not of_kind:
        return False
    name, size = of_kind[-1]
    return name.startswith(_stem(file)) and size == len(file.content)


def _stem(file: StudentFile) -> str:
    """Names a file by its content, so that a push can compare it without downloading it."""
    return f"{file.kind}-{digest_of(file.content)[:8]}"
