"""Signing in with an access code, and the session that follows."""

import hmac
import math
import secrets
import threading
import time
from collections import Counter
from collections.abc import Callable

from flask import Flask, abort, request, session
from flask.sessions import SecureCookieSessionInterface

from quizgen.text.messages import words

WRONG_CODES_A_MINUTE = 20


class Throttle:
    """Counts wrong codes by address. A right code never comes here, so no class can be locked out."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self.total = 0
        self._clock = clock
        self._lock = threading.Lock()
        self._ends = 0.0
        self._counts: Counter[str] = Counter()

    def wrong_code(self, address: str) -> int:
        """Counts a wrong code, and returns the seconds that the address must wait; 0 within its allowance."""
        with self._lock:
            now = self._clock()
            if now >= self._ends:
                self._ends, self._counts = now + 60, Counter()
            self.total += 1
            self._counts[address] += 1
            return math.ceil(self._ends - now) if self._counts[address] > WRONG_CODES_A_MINUTE else 0


class Sessions(SecureCookieSessionInterface):
    """Cookie sessions whose cookie is marked secure whenever the request came over HTTPS."""

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure


def form_token() -> str:
    """Returns the session's token, which its forms must send back. The first call makes it."""
    token: str = session.get("token") or session.setdefault("token", secrets.token_urlsafe(18))
    return token


def has_form_token() -> bool:
    """Says whether the posted form holds the session's token.

    Another site can make a browser post here, but cannot read the token.
    """
    sent, expected = request.form.get("token", ""), session.get("token", "")
    return bool(expected) and hmac.compare_digest(sent.encode(), expected.encode())


def require_form_token() -> None:
    if not has_form_token():
        abort(403, words("site.out_of_date"))
