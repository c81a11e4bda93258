"""`lint`: audits problems and banks."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from quizgen.audit.findings import Audit, Finding

_SECONDS_FOR_A_PROBLEM = 0.4


@click.command("lint", short_help="Audit problems over thousands of draws.")
@click.argument("targets", metavar="[PROBLEM|BANK]...", nargs=-1)
@click.option("--draws", type=click.IntRange(200, 100_000), default=4000, show_default=True, help="For each.")
@click.option("-v", "--verbose", is_flag=True, help="Give the details of every problem, as for a single one.")
@click.option("--json", "as_json", is_flag=True, help="Print the measurements and findings as JSON.")
def lint_command(targets: tuple[str, ...], draws: int, verbose: bool, as_json: bool) -> None:
    """Audit each PROBLEM (an id or a file) and BANK (a name or a folder); by default, the built-in banks.

    It checks the worked examples, the draws, the bands, the mistakes, what the paper prints and
    gives away, and the typesetting. It exits with 1 on a fault, and with 0 on warnings alone.
    """
    import json
    from dataclasses import asdict
    from functools import partial

    from quizgen.audit.bank import audit_bank
    from quizgen.audit.lint import audit_file
    from quizgen.publishing.workers import default_workers, run_jobs

    paths, banks = _find(targets)
    results = run_jobs(
        partial(audit_file, draws=draws), paths, default_workers(_SECONDS_FOR_A_PROBLEM * len(paths))
    )
    shown = results if as_json else _echo_each(results, paths, verbose or len(paths) == 1)
    audits = dict(zip(paths, shown, strict=True))
    bank_audits = [audit_bank(bank, [audits[path] for path in own]) for bank, own in banks.items()]
    findings = [found for audit in audits.values() for found in audit.findings]
    for bank_audit in bank_audits:
        findings += bank_audit.findings
    faults = sum(found.severity == "fault" for found in findings)
    if as_json:
        counts = {"format": 1, "faults": faults, "warnings": len(findings) - faults}
        lists = {"problems": [*map(asdict, audits.values())], "banks": [*map(asdict, bank_audits)]}
        click.echo(json.dumps(counts | lists, indent=2))
    else:
        copy_rates = {bank_audit.bank: bank_audit.copy_rate for bank_audit in bank_audits}
        _conclude(findings, faults, copy_rates, len(paths))
    if faults:
        raise SystemExit(1)


def _find(targets: tuple[str, ...]) -> tuple[list[Path], dict[str, list[Path]]]:
    """Returns every file to audit, and those of each whole bank."""
    from quizgen.problems.catalogue import Catalogue, built_in_banks

    catalogue, built_in = Catalogue(), {bank.name: bank for bank in built_in_banks()}
    if not targets:
        banks = {name: catalogue.paths_of([str(bank)]) for name, bank in built_in.items()}
        return [path for own in banks.values() for path in own], banks
    whole = [one for one in targets if one in built_in or (Path(one).is_dir() and one not in catalogue.files)]
    return catalogue.paths_of(targets), {bank: catalogue.paths_of([bank]) for bank in whole}


def _echo_each(audits: Iterable["Audit"], paths: list[Path], in_detail: bool) -> Iterator["Audit"]:
    """Prints each audit as it arrives, which shows the progress, and yields it."""
    from quizgen.audit import report

    width = max(len("PROBLEM"), *(len(path.stem) for path in paths))
    if not in_detail:
        click.echo(report.heading(width))
    for audit in audits:
        click.echo("\n".join([*report.details(audit), ""]) if in_detail else report.one_line(audit, width))
        yield audit
    if not in_detail:
        click.echo()


def _conclude(findings: list["Finding"], faults: int, rates: dict[str, float | None], problems: int) -> None:
    from quizgen.audit.findings import percent
    from quizgen.errors import counted

    for found in findings:
        colour = "red" if found.severity == "fault" else "yellow"
        label = click.style(f"{found.severity.capitalize()}:", fg=colour)
        click.echo(f"{label} {found}")
    for bank, rate in rates.items():
        if rate is not None:
            click.echo(f"In {bank}, a classmate's answers earn {percent(rate)} of the numeric marks.")
    warnings = counted(len(findings) - faults, "warning")
    click.echo(f"{counted(problems, 'problem')}: {counted(faults, 'fault')}, {warnings}.")
