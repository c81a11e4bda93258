"""`mark`: the marking desk."""

import sys
from pathlib import Path

import click

from quizgen.cli.terminal import note, quoted, warn

_USUAL_PORT = 8100


@click.command("mark", short_help="Finish the marking in a browser.")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other markers in.")
@click.option("--port", type=click.IntRange(0, 65535), help=f"[default: {_USUAL_PORT}, or else a free one]")
@click.option("--no-browser", is_flag=True, help="Only print the link.")
def mark_command(folder: Path, host: str, port: int | None, no_browser: bool) -> None:
    """Open the marking desk for the exam built in DIR.

    It shows what stands between the class and final grades, and works through it: doubtful handwriting,
    sketches, unfiled pages and flags. Scripts can be typed in there too. Each decision is saved at once.
    """
    import gc
    import threading
    import webbrowser

    from quizgen.desk.app import DeskApplication
    from quizgen.desk.finishing import are_results_current
    from quizgen.errors import InputError
    from quizgen.exams.folder import ExamFolder
    from quizgen.web.server import Server

    app = DeskApplication(ExamFolder(folder), host)
    gc.freeze()  # Searching a large class's grades for cycles would now and then hold up a page.
    try:
        server = Server(app, host, _USUAL_PORT if port is None else port)
    except InputError:
        if port is not None:
            raise
        server = Server(app, host, 0)
    workspace, link = app.desk.workspace, f"{server.url}/enter#{app.entrance.instructor_code}"
    click.echo(f"Marking {workspace.tally.exam.spec.title} at {link}")
    if server.is_loopback:
        note("Only this computer can connect; --host 0.0.0.0 lets other markers in.")
    note(f"For other markers: {server.url}/enter#{app.entrance.marker_code}")
    if not server.is_loopback:
        warn("Scripts, marks and these links cross the network unencrypted. Use a network that you trust.")
    note("Keep the links from students. Each decision is saved at once; press Ctrl-C to stop.")
    if sys.stdout.isatty() and not no_browser:
        threading.Thread(target=webbrowser.open, args=[link], daemon=True).start()
    server.run()
    if workspace.tally.ledger.desk and not are_results_current(workspace):
        note(f"Your decisions are saved. To bring the results up to date: quizgen grade {quoted(folder)}")
