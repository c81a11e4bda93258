"""`practice`: revision in a browser."""

import click

from quizgen.cli.terminal import note, warn


@click.command("practice", short_help="Practise problems in a browser, with fresh numbers.")
@click.argument("problems", metavar="[PROBLEM]...", nargs=-1)
@click.option("--topic", help="Only the problems of this topic.")
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="[default: a free one]")
@click.option("--no-browser", is_flag=True, help="Print the address without opening it.")
def practice_command(problems: tuple[str, ...], topic: str | None, port: int, no_browser: bool) -> None:
    """Practise on this computer: check your answers, and open the solution a step at a time.

    PROBLEM is an id, a file or a bank; with none, you choose among all the topics. Nothing is stored.
    """
    import threading
    import webbrowser

    from quizgen.exams.selection import select
    from quizgen.web.exercises import Exercises
    from quizgen.web.practice import Practice
    from quizgen.web.server import Server

    server = Server(Practice(Exercises(select(problems, warn), topic)), "127.0.0.1", port)
    click.echo(f"Practice is at {server.url}/")
    note("Press Ctrl-C to stop.")
    if not no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
    server.run()
