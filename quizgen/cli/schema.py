"""`schema`: the JSON Schema of a file format."""

import click

_MODEL_OF_FORMAT = {
    "problem": "quizgen.problems.schema:ProblemSpec",
    "piece": "quizgen.figures.schema:PieceSpec",
    "exam": "quizgen.exams.schema:ExamSpec",
    "adjustments": "quizgen.results.adjustments:AdjustmentsSpec",
    "grades": "quizgen.results.grades:Grades",
}


@click.command("schema", short_help="Print the JSON Schema of a file format.")
@click.argument("name", type=click.Choice(list(_MODEL_OF_FORMAT)))
def schema_command(name: str) -> None:
    """Print a JSON Schema, for an editor or for a program that reads grades.json.

    \b
    For completion and checks in an editor with a YAML language server, save it
      quizgen schema problem > problem.schema.json
    and start the problem file with
      # yaml-language-server: $schema=problem.schema.json
    """
    import json
    from pkgutil import resolve_name

    schema = resolve_name(_MODEL_OF_FORMAT[name]).model_json_schema()
    click.echo(json.dumps({"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}, indent=1))
