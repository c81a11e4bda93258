"""`quizgen export`: finds the command for each format."""

from importlib import import_module

import click

from quizgen.errors import suggest

# The format `a-b` is `a_b_command` in the module of quizgen.cli named here. --help lists them in this order.
_MODULE_OF_FORMAT = {
    "canvas-csv": "export_grades",
    "canvas-json": "export_grades",
    "moodle-csv": "export_grades",
    "brightspace-csv": "export_grades",
    "blackboard-csv": "export_grades",
    "lti-ags": "export_grades",
    "moodle-xml": "export_questions",
    "canvas-qti": "export_questions",
    "practice-html": "export_practice",
}


class _Formats(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULE_OF_FORMAT)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULE_OF_FORMAT:
            if ctx.resilient_parsing:
                return None
            ctx.fail(f"There is no format '{cmd_name}'. {suggest(cmd_name, _MODULE_OF_FORMAT)}")
        module = import_module(f"quizgen.cli.{_MODULE_OF_FORMAT[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name.replace('-', '_')}_command")
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        commands = {name: self.get_command(ctx, name) for name in _MODULE_OF_FORMAT}
        with formatter.section("Formats"):
            formatter.write_dl([(name, c.get_short_help_str(200)) for name, c in commands.items() if c])


@click.group(cls=_Formats, subcommand_metavar="FORMAT DIR --out PATH")
def export_command() -> None:
    """Write grades or questions as a file that an LMS imports.

    Grades come from DIR/results/grades.json. Absent students, and grades that await review, are left out and
    named. Questions are fresh variants of the problems in DIR; an exam file, a bank or problems may be given
    instead. Each export ends by saying where to import it; `quizgen export FORMAT --help` has its options.

    \b
    Examples:
      quizgen export canvas-csv out --out canvas.csv
      quizgen export moodle-xml out --out questions.xml
    """
