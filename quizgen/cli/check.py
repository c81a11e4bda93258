"""`check`: one check in the terminal."""

from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from quizgen.cli.terminal import note, quoted, warn

if TYPE_CHECKING:
    from quizgen.exams.marking_settings import MarkingSettings
    from quizgen.exams.question import Question
    from quizgen.marking.slips.classmates import Classmates


class _Paper(NamedTuple):
    questions: "list[Question]"
    settings: "MarkingSettings"
    stored: dict[str, str]
    """The answers that the server holds."""
    classmates: "Classmates | None" = None


@click.command("check", short_help="Check answers in the terminal.")
@click.argument("source", metavar="PROBLEM|DIR")
@click.argument("answers", metavar="[PART=ANSWER]...", nargs=-1)
@click.option("--seed", help="Which numbers a PROBLEM has.  [default: fresh ones]")
@click.option("--student", metavar="ID", help="Whose paper in DIR: an id or a paper's code.")
@click.option("--solution", is_flag=True, help="Print the worked solution afterwards.")
def check_command(
    source: str, answers: tuple[str, ...], seed: str | None, student: str | None, solution: bool
) -> None:
    """Check answers to a practice PROBLEM, or to one student's paper in a built exam's DIR.

    With no answers, it shows the question and asks for each part; for a student who has answered online,
    it checks those answers. PART is a label (1b), a letter (b) or the answer's name. Nothing is stored.

    \b
    Examples:
      quizgen check infinite-slope
      quizgen check infinite-slope --seed 7 b=1.45 "c=0.027 MPa"
      quizgen check out --student 00123 1a=45 1b=30
    """
    from quizgen.marking.marker import mark_question
    from quizgen.web.plain import solution_text, verdict_text
    from quizgen.web.results import score_text

    if student is None and answers and seed is None and not Path(source).is_dir():
        raise click.UsageError("Give the --seed of the numbers that these answers are for.")
    if student is not None and seed is not None:
        raise click.UsageError("--seed is for a problem, and --student for a built exam; give only one.")
    paper = _practice(source, seed) if student is None else _paper(source, student)
    questions, settings, stored, classmates = paper
    typed = _labelled(answers, questions) or stored or _ask(questions, settings)
    verdicts = [verdict for one in questions for verdict in mark_question(one, typed, settings, classmates)]
    if given := [verdict for verdict in verdicts if verdict.status != "blank"]:
        click.echo("\n".join(map(verdict_text, given)))
        blank = len(verdicts) - len(given)
        click.echo(f"Score: {score_text(verdicts) or 'none'}" + f" ({blank} not answered)" * bool(blank))
    for question in questions if solution else ():
        click.echo(f"\nSolution: {question.variant.problem.title}\n{solution_text(question)}")


def _practice(source: str, seed: str | None) -> _Paper:
    from quizgen.exams.selection import select
    from quizgen.web.exercises import MARKING, Exercises, fresh_seed

    exercises = Exercises(selection := select([source], warn))
    if selection.exam or len(exercises.exam_problems) > 1:
        raise click.UsageError("Give one problem, or a built exam's folder with --student ID.")
    if seed is None:
        seed = fresh_seed()
        note(f"For these numbers again: quizgen check {quoted(source)} --seed {seed}\n")
    return _Paper(exercises.draw(next(iter(exercises.exam_problems)), seed), MARKING, {})


def _paper(source: str, student: str) -> _Paper:
    from quizgen.errors import InputError, suggest
    from quizgen.exams.builds import Builds
    from quizgen.exams.folder import ExamFolder
    from quizgen.exams.issued import open_exam
    from quizgen.marking.slips.classmates import Classmates
    from quizgen.submissions.online import answers_online

    exam = open_exam(folder := ExamFolder(Path(source)))
    paper = exam.enrolments[student].paper if student in exam.enrolments else student.upper()
    if paper not in exam.record.papers:
        raise InputError(
            f"no student or paper is called '{student}'", suggest(student, exam.enrolments), source
        )
    stored, has_stale = answers_online(Builds(folder, exam), student, paper)
    if has_stale:
        warn(f"'{student}' also answered online before the paper was rebuilt; those answers are not shown.")
    return _Paper(exam.questions(paper), exam.spec.marking, stored, Classmates(exam))


def _labelled(answers: tuple[str, ...], questions: "list[Question]") -> dict[str, str]:
    from quizgen.errors import InputError, suggest

    boxes = [box for question in questions for box in question.boxes]
    labels = {box.label: box.label for box in boxes}
    if len(questions) == 1:
        labels |= {box.part.name: box.label for box in boxes} | {box.letter: box.label for box in boxes}
    typed = {}
    for answer in answers:
        name, equals, text = (piece.strip() for piece in answer.partition("="))
        if not equals:
            raise click.UsageError(f"Say which part '{answer}' answers, as in \"{boxes[0].label}=45 kPa\".")
        if name not in labels:
            raise InputError(f"there is no part '{name}'", suggest(name, labels))
        if labels[name] in typed:
            raise click.UsageError(f"Part {labels[name]} is answered twice.")
        typed[labels[name]] = text
    return typed


def _ask(questions: "list[Question]", settings: "MarkingSettings") -> dict[str, str]:
    """At the end of the input, the remaining parts are still shown."""
    import sys

    from quizgen.marking.precheck import precheck
    from quizgen.web.plain import part_text, prompt_text, statement_text

    typed = {}
    for question in questions:
        click.echo(statement_text(question))
        for box in question.printed:
            click.echo(f"\n{part_text(question, box)}")
            while not box.is_marked_by_hand:
                click.echo(f"{prompt_text(box, show_units=not settings.require_units)}> ", nl=False, err=True)
                typed[box.label] = sys.stdin.readline().strip()
                if not sys.stdin.isatty():
                    note(typed[box.label])
                    break
                if not (refusal := precheck(question.variant, box, typed[box.label], settings).refusal):
                    break
                note(refusal)
        click.echo()
    return typed
