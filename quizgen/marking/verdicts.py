"""What the marker is given, and what it says of each box."""

from collections.abc import Hashable, Mapping
from typing import Literal, NamedTuple, Protocol

from quizgen.exams.question import Box, Question
from quizgen.marking.remarks import Remark
from quizgen.text.messages import Message
from quizgen.text.spans import Rich
from quizgen.text.unicode import rich_text

Status = Literal["correct", "follow_through", "mistake", "wrong", "blank", "unreadable", "manual"]


class Attempt(NamedTuple):
    question: Question
    typed: Mapping[str, str]
    """By label. Give the whole sheet if there is one: the other answers can settle what `1,250` means."""
    follow_through: bool = True


class Precheck(NamedTuple):
    meaning: Hashable = None
    """Equal for two spellings of one answer; None if there is no answer."""
    echo: str = ""
    why: Message | None = None
    """Why the text is not an answer; None if it is one, or is blank."""

    @property
    def refusal(self) -> str:
        """`why` in words; empty if there is none."""
        return str(self.why) if self.why else ""


class Read(Protocol):
    @property
    def echo(self) -> str: ...


class Verdict(NamedTuple):
    """Only `review` is not for the student. Nothing here holds the key or its band."""

    box: Box
    typed: str
    status: Status
    share: float = 0.0
    """Of the box's marks."""
    reading: Read | None = None
    remark: Rich = ()
    """The feedback, for a PDF or a web page."""
    mistake: str = ""
    """`listed 1` for the part's first, `sign`, `power of ten`, `near`, `no unit`, `dimension`, `partial`;
    or the kind of a slip, in the first box that it spoils."""
    review: str = ""
    """Why the instructor should look at this answer; empty if there is no need."""
    value: float | None = None
    """The number that was marked, in the box's unit."""
    adjustment: str = ""
    """What the instructor did: `mark`, `read as`, `dropped` or `full marks`."""
    slip: str = ""
    """The kind of slip that had to be found to explain this answer, if one did."""

    @property
    def score(self) -> float:
        return round(self.share * self.box.marks, 6)

    @property
    def echo(self) -> str:
        """How the text was read: `0.045 MPa = 45 kPa`. Empty if it could not be."""
        return self.reading.echo if self.reading else ""

    @property
    def messages(self) -> tuple[Message, ...]:
        """The remark as data. Empty if a person's own words have replaced the marker's."""
        return self.remark.messages if isinstance(self.remark, Remark) else ()

    @property
    def feedback(self) -> str:
        return rich_text(self.remark) if self.remark else ""
