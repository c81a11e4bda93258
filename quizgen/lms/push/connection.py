"""HTTP to one LMS: keeps the token on its site and out of messages, and waits when throttled."""

import os
from collections.abc import Mapping
from itertools import count
from time import sleep
from typing import TYPE_CHECKING, Any, Self, TypeVar
from urllib.parse import quote_plus, urljoin

from pydantic import TypeAdapter, ValidationError

from quizgen import __version__
from quizgen.errors import InputError, QuizgenError, Warn
from quizgen.lms.push.address import is_loopback, may_carry_files, same_origin, site_of

if TYPE_CHECKING:
    import httpx

T = TypeVar("T")

_ATTEMPTS = 6
_LONGEST_WAIT = 60
_TIMEOUT = 120
_MOST_REDIRECTS = 5
RUN_AGAIN = "Run the same command again later: it finishes the work and repeats nothing."


class LmsError(QuizgenError):
    """The LMS refused, or could not be reached."""


class Refused(LmsError):
    """The LMS answered one request with an error."""


class LostReply(LmsError):
    """No usable reply came, so the request may or may not have been carried out."""


def token_from(variable: str, remedy: str) -> str:
    """Reads a token from an environment variable, and refuses one that is missing or garbled."""
    token = os.environ.get(variable, "").strip()
    if not token:
        raise InputError(f"The environment variable {variable} is not set", remedy)
    if not (token.isascii() and token.isprintable()) or " " in token:
        raise InputError(f"{variable} holds characters that no token has", "Copy the token again.")
    return token


class Connection:
    """An HTTP client that sends the token to one site only."""

    def __init__(self, lms: str, site: str, token: str, warn: Warn, headers: Mapping[str, str]) -> None:
        self.lms, self.site = lms, site
        self._token, self._warn = token, warn
        self._client = _client(site, headers)
        self._client_without_token: httpx.Client | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._client.close()
        if self._client_without_token:
            self._client_without_token.close()

    def request(self, method: str, url: str, *, repeatable: bool = True, **content: Any) -> "httpx.Response":
        """Sends a request, and returns the response.

        It tries again when throttled; after a lost reply, only if doing the request twice is harmless.
        """
        for attempt in count(1):
            wait = float(2 ** (attempt - 1))
            try:
                response = self._follow_redirects(method, url, content)
            except LostReply as error:
                if not repeatable or attempt >= _ATTEMPTS:
                    raise
                reason = error.cause
            else:
                if not _is_throttled(response):
                    break
                reason = f"{self.lms} is limiting the rate of requests"
                if attempt >= _ATTEMPTS:
                    raise LmsError(reason, RUN_AGAIN)
                asked = response.headers.get("Retry-After", "")
                wait = min(float(asked), _LONGEST_WAIT) if asked.isdecimal() else wait
            self._warn(f"{reason}; trying again in {wait:g} s.")
            sleep(wait)
        return response

    def post_without_token(self, url: str, **content: Any) -> "httpx.Response":
        """Posts once to an address that the LMS has named, on any host. No redirect is followed."""
        if not may_carry_files(self.site, url) or self._token in url or quote_plus(self._token) in url:
            shown = self.quote(url.partition("?")[0])
            raise LmsError(f"{self.lms} wants files sent to {shown}, which is not safe, so none was sent")
        self._client_without_token = self._client_without_token or _client(self.site, {})
        return self._exchange(self._client_without_token, "POST", url, content)

    def read(self, response: "httpx.Response", shape: type[T]) -> T:
        """Returns the response's JSON, validated as `shape`."""
        try:
            return TypeAdapter(shape).validate_json(response.content)
        except ValidationError:
            raise LmsError(
                f"The reply from {self.site} (HTTP {response.status_code}) is not what {self.lms} sends",
                "Check --url, and that no sign-in page stands in front of the API.",
            ) from None

    def quote(self, text: object) -> str:
        """Makes a server's words safe to show: some error messages echo the request."""
        shown = str(text)
        for secret in (self._token, quote_plus(self._token)):
            shown = shown.replace(secret, "[token]")
        return "".join(c for c in " ".join(shown.split()) if c.isprintable())[:300]

    def _follow_redirects(self, method: str, url: str, content: dict[str, Any]) -> "httpx.Response":
        for _ in range(_MOST_REDIRECTS + 1):
            response = self._send(method, url, content)
            if not response.has_redirect_location:
                return response
            url = urljoin(url, response.headers["Location"])
            if method != "GET" and response.status_code not in (307, 308):
                break
        raise LmsError(
            f"{self.lms} redirects to {self.quote(url.partition('?')[0])}, which was not followed",
            "Give --url exactly as your browser shows it on the assignment's page.",
        )

    def _send(self, method: str, url: str, content: dict[str, Any]) -> "httpx.Response":
        # Every request with the token passes here: redirects, next pages and progress addresses too.
        if not same_origin(self.site, url):
            raise LmsError(
                f"{self.lms} points to {self.quote(url.partition('?')[0])}, outside {self.site}, "
                "so the token was not sent there",
                "If that is your LMS's real address, give it as --url.",
            )
        return self._exchange(self._client, method, url, content)

    def _exchange(
        self, client: "httpx.Client", method: str, url: str, content: dict[str, Any]
    ) -> "httpx.Response":
        import httpx

        try:
            response = client.request(method, url, **content)
        except (httpx.ConnectError, httpx.ConnectTimeout, httpx.ProxyError, httpx.InvalidURL) as error:
            place = self.site if client is self._client else self.quote(site_of(url))
            cause = f"Could not connect to {place}: {self.quote(error)}"
            raise LmsError(cause, "Check --url and your network, then run the command again.") from None
        except httpx.HTTPError as error:
            raise LostReply(
                f"The reply from {self.lms} was lost ({type(error).__name__})", RUN_AGAIN
            ) from None
        if response.is_server_error:
            raise LostReply(f"{self.lms} answered with HTTP {response.status_code}", RUN_AGAIN)
        return response


def _client(site: str, headers: Mapping[str, str]) -> "httpx.Client":
    import httpx

    return httpx.Client(
        headers={"User-Agent": f"quizgen/{__version__}", "Accept": "application/json", **headers},
        timeout=httpx.Timeout(_TIMEOUT, connect=15),
        follow_redirects=False,
        verify=httpx.create_ssl_context(),
        # A proxy named in the environment would carry plain HTTP off this machine.
        trust_env=not is_loopback(site),
    )


def _is_throttled(response: "httpx.Response") -> bool:
    status = response.status_code
    return status == 429 or (status == 403 and "rate limit exceeded" in response.text.lower())
