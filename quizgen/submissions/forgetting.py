"""Finds the files that a name given to `--forget` stands for."""

from quizgen.errors import InputError, suggest
from quizgen.submissions.copies import Copies
from quizgen.submissions.ledger import Ledger, ReceivedFile


def files_called(name: str, ledger: Ledger, copies: Copies) -> list[ReceivedFile]:
    """Returns a file's versions, or all that came in a folder or zip. A copy's path names one version."""
    origin = copies.origin(name)
    files = ledger.in_state("counts", "left out", "replaced", "read again")
    found = []
    for file in files:
        may_go_by_its_copy = file.state != "counts" or file.role == "scan"
        is_its_copy = may_go_by_its_copy and copies.origin(copies.path(file.kept_as)) == origin
        if is_its_copy or f"{file.origin}/".startswith(f"{origin}/"):
            found.append(file)
    found = found or [file for file in files if file.name == name]
    if not found:
        remedy = suggest(name, (file.name for file in files))
        raise InputError(f"'{name}' is not among the answer files that were graded", remedy)
    return found
