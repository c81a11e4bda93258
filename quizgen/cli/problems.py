"""`list`, `sample` and `solve`: problems as data."""

import json
import math
import sys
from typing import TYPE_CHECKING

import click

from quizgen.cli.terminal import warn

if TYPE_CHECKING:
    from quizgen.problems.problem import Problem
    from quizgen.problems.variant import Variant

MAX_INPUTS_BYTES = 1_000_000


@click.command("list", short_help="List the problems.")
@click.argument("banks", metavar="[BANK]...", nargs=-1)
@click.option("--topic", help="Only the problems of this topic.")
@click.option("--json", "as_json", is_flag=True, help="Print id, title, topics and marks as JSON.")
def list_command(banks: tuple[str, ...], topic: str | None, as_json: bool) -> None:
    """List the built-in problems, or those of each BANK (a name or a folder)."""
    from quizgen.errors import InputError, suggest
    from quizgen.problems.catalogue import Catalogue

    problems = Catalogue(warn=warn).load_all(banks)
    topics = sorted({name for problem in problems for name in problem.spec.topics})
    if topic and topic not in topics:
        raise InputError(f"no problem has the topic '{topic}'", suggest(topic, topics))
    problems = [problem for problem in problems if not topic or topic in problem.spec.topics]
    if as_json:
        rows = [{"id": p.id, "title": p.title, "topics": p.spec.topics, "marks": p.marks} for p in problems]
        click.echo(json.dumps(rows, indent=2))
        return
    table = [("ID", "MARKS", "TOPICS", "TITLE")]
    table += [(p.id, f"{p.marks:g}", ", ".join(p.spec.topics), p.title) for p in problems]
    id_width, _, topics_width, _ = (max(map(len, column)) for column in zip(*table, strict=True))
    for id, marks, names, title in table:
        click.echo(f"{id:<{id_width}}  {marks:>5}  {names:<{topics_width}}  {title}")


@click.command("sample", short_help="Print drawn inputs and their answers as JSON.")
@click.argument("problem")
@click.option("-n", "count", type=click.IntRange(1, 100_000), default=1, show_default=True, help="How many.")
@click.option("--seed", default="0", show_default=True, help="The same seed gives the same draws.")
def sample_command(problem: str, count: int, seed: str) -> None:
    """Draw variants of PROBLEM (an id or a file), one JSON object a line, in the declared units."""
    from quizgen.problems.catalogue import Catalogue
    from quizgen.problems.drawing import sample_variants

    for variant in sample_variants(Catalogue(warn=warn).load(problem), seed, count, warn):
        click.echo(json.dumps(variant.as_data()))


@click.command("solve", short_help="Solve a problem for given inputs.")
@click.argument("problem")
@click.option("--inputs", "file", metavar="FILE", required=True, help="A JSON object; - is standard input.")
@click.option("--json", "as_json", is_flag=True, help="Print the inputs and answers as JSON.")
def solve_command(problem: str, file: str, as_json: bool) -> None:
    """Solve PROBLEM (an id or a file). Inputs outside its ranges only cause a warning.

    \b
    Example:
      echo '{"cell": 200, "q_f": 100, "u_f": 150}' | quizgen solve cu-triaxial --inputs -
    """
    from quizgen.expressions.numbers import number_ascii, to_figures
    from quizgen.problems.catalogue import Catalogue

    variant = read_given_variant(Catalogue(warn=warn).load(problem), file)
    if as_json:
        click.echo(json.dumps(variant.as_data()))
        return
    for part in variant.problem.number_parts:
        value = variant.answer(part)
        if math.isfinite(value):
            text = f"{number_ascii(to_figures(value, 6))} {part.variable.unit.name}"
        else:
            text = "none"
        click.echo(f"{part.name} = {text}".rstrip())


def read_given_variant(problem: "Problem", file: str) -> "Variant":
    """Reads a variant from the JSON inputs in a file, or on standard input for `-`."""
    from quizgen.files.decoding import decode, read_text
    from quizgen.files.place import Place
    from quizgen.problems.given import given_variant, parse_inputs

    if file == "-":
        file = "standard input"
        text = decode(sys.stdin.buffer.read(MAX_INPUTS_BYTES), file, warn)
    else:
        text = read_text(file, MAX_INPUTS_BYTES, warn)
    with Place(file).blamed():
        return given_variant(problem, parse_inputs(text, file), warn)
