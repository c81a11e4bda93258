"""Runs an application under waitress."""

import errno
import ipaddress
import logging
import signal
import socket
import sys
from typing import Any

from flask import Flask
from waitress.server import create_server

from quizgen.errors import InputError
from quizgen.web.application import MAX_REQUEST_BYTES

_THREADS = 4
# Windows can watch 512 sockets, and elsewhere a process may usually open 1024 files.
_CONNECTIONS = 480 if sys.platform == "win32" else 900


class Server:
    """A web server that listens from the moment that it is made."""

    def __init__(
        self, app: Flask, host: str, port: int, *, behind_proxy: bool = False, path: str = ""
    ) -> None:
        """Binds the port. `path` is where a proxy has mounted the pages."""
        listener = _listen(host, port)
        bound, port = listener.getsockname()[:2]
        address = ipaddress.ip_address(bound)
        self.is_loopback = address.is_loopback
        if address.is_unspecified:
            name = socket.gethostname()
        elif ":" in host:
            name = f"[{host}]"
        else:
            name = host
        self.url = f"http://{name}:{port}"
        proxy: dict[str, Any] = {
            "trusted_proxy": "*",
            "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"},
            "url_prefix": path,
        }
        # A queue is normal when a class answers at once.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._server = create_server(
            app,
            sockets=[listener],
            threads=_THREADS,
            connection_limit=_CONNECTIONS,
            channel_timeout=10,
            cleanup_interval=2,
            asyncore_use_poll=True,
            max_request_body_size=4 * MAX_REQUEST_BYTES,
            max_request_header_size=32_000,
            ident="quizgen",
            **(proxy if behind_proxy else {}),
        )

    def run(self) -> None:
        """Serves until Ctrl-C, or a service manager's request to stop."""
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        self._server.run()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(
                f"port {port} is in use", "Choose another with --port; 0 picks a free one."
            ) from None
        cause = f"cannot listen on {host}, port {port} ({(error.strerror or '').partition(' (')[0]})"
        raise InputError(cause, "Give --host an address of this computer, and --port 1024 or more.") from None
