"""`quizgen export`: finds the command for each format."""

import click

from quizgen.cli.groups import LazyGroup

# In the order in which --help lists them.
_MODULE_OF_FORMAT = {
    "canvas-csv": "export_grades",
    "canvas-json": "export_grades",
    "moodle-csv": "export_grades",
    "brightspace-csv": "export_grades",
    "blackboard-csv": "export_grades",
    "lti-ags": "export_grades",
    "moodle-zip": "export_files",
    "mail-merge": "export_files",
    "moodle-xml": "export_questions",
    "canvas-qti": "export_questions",
    "practice-html": "export_practice",
}


class _Formats(LazyGroup):
    modules = _MODULE_OF_FORMAT
    noun = "format"

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        commands = {name: self.get_command(ctx, name) for name in _MODULE_OF_FORMAT}
        with formatter.section("Formats"):
            formatter.write_dl([(name, c.get_short_help_str(200)) for name, c in commands.items() if c])


@click.group(
    cls=_Formats,
    subcommand_metavar="FORMAT DIR --out PATH",
    short_help="Write grades, feedback or questions for an LMS.",
)
def export_command() -> None:
    """Write grades, feedback or questions as a file that an LMS imports.

    Grades come from DIR/results/grades.json. Absent students, and grades that await review, are left out and
    named. Questions are fresh variants of the problems in DIR; an exam file, a bank or problems may be given
    instead. Each export ends by saying where to import it; `quizgen export FORMAT --help` has its options.

    \b
    Examples:
      quizgen export canvas-csv out --out canvas.csv
      quizgen export moodle-xml out --out questions.xml
    """
