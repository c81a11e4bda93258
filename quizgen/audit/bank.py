"""Checks of a bank as a whole."""

from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.audit.answers import copy_rate, copying_cause
from quizgen.audit.findings import Audit, Finding
from quizgen.errors import listing

MOST_COPIED_IN_A_BANK = 0.15


@dataclass(frozen=True)
class BankAudit:
    bank: str
    copy_rate: float | None
    """Over all of its numeric marks."""
    findings: list[Finding]


def audit_bank(bank: str, audits: Sequence[Audit]) -> BankAudit:
    findings = []
    files: dict[str, str] = {}
    for audit in audits:
        if files.setdefault(audit.id, audit.file) != audit.file:
            cause = f"{files[audit.id]} has the same id, '{audit.id}'"
            findings.append(Finding("fault", "load", cause, "Rename one.", audit.file, None))
    rate = copy_rate([answer for audit in audits for answer in audit.answers])
    if rate and rate > MOST_COPIED_IN_A_BANK:
        worst = sorted(audits, key=lambda audit: -(audit.copy_rate or 0))[:3]
        remedy = f"Widen the ranges, first of {listing(audit.id for audit in worst if audit.copy_rate)}."
        cause = copying_cause(rate, MOST_COPIED_IN_A_BANK)
        findings.append(Finding("fault", "copying", cause, remedy, bank, None))
    return BankAudit(bank, rate, findings)
