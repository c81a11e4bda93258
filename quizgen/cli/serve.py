"""`serve`: homework in a browser."""

from pathlib import Path

import click

from quizgen.cli.terminal import note, quoted, warn


@click.command("serve", short_help="Take and check homework answers in a browser.")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other computers in.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 picks a free one."
)
@click.option("--behind-proxy", is_flag=True, help="Believe one proxy's X-Forwarded-For and -Proto.")
def serve_command(folder: Path, host: str, port: int, behind_proxy: bool) -> None:
    """Serve the exam built in DIR. Each student enters with an access code and answers their own paper.

    Attempts, deadline, feedback and solutions are set in the exam file's `homework` section; build again
    to change them, with no need to restart. Answers are kept in DIR/submissions, where `quizgen grade DIR`
    finds them.
    """
    from urllib.parse import urlsplit

    from quizgen.exams.access import SHEET, entry_link
    from quizgen.exams.folder import ExamFolder
    from quizgen.web.homework import Homework
    from quizgen.web.pages import time_text
    from quizgen.web.server import Server

    app = Homework(ExamFolder(folder), warn)
    served = app.watcher.current()
    settings = served.settings
    public = settings.url if behind_proxy and "://" in settings.url else ""
    server = Server(app, host, port, behind_proxy=behind_proxy, path=urlsplit(public).path.rstrip("/"))
    closes = settings.closes_for("")
    click.echo(f"Serving {served.exam.spec.title} at {server.url}/")
    note(f"  Students:      {settings.url or server.url + '/'}")
    note(f"  Their codes:   {served.folder.private / SHEET}")
    note(f"  Your page:     {entry_link(public or server.url, served.codes.instructor)}  (keep it secret)")
    note(f"  Deadline:      {time_text(closes) if closes else 'none'}")
    note(f"  To grade:      quizgen grade {quoted(folder)}")
    if not server.is_loopback and not behind_proxy:
        warn("Codes and answers cross the network unencrypted. Put an HTTPS proxy in front: --behind-proxy.")
    elif server.is_loopback and not behind_proxy:
        note("Only this computer can connect; see --host and --behind-proxy.")
    note("Press Ctrl-C to stop.")
    try:
        server.run()
    finally:
        app.log.close()
