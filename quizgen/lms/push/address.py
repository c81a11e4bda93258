"""Where a token may go."""

import ipaddress
from urllib.parse import urlsplit

from quizgen.errors import InputError

_DEFAULT_PORTS = {"https": 443, "http": 80}


def origin(url: str) -> tuple[str, str, int | None]:
    """Returns an address's scheme, host and port."""
    parts = urlsplit(url)
    return parts.scheme, parts.hostname or "", parts.port or _DEFAULT_PORTS.get(parts.scheme)


def same_origin(url: str, other: str) -> bool:
    """Says whether `other` has the origin of `url`, and holds no user name or password."""
    try:
        return origin(url) == origin(other) and "@" not in urlsplit(other).netloc
    except ValueError:
        return False


def is_loopback(url: str) -> bool:
    host = origin(url)[1]
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def may_carry_files(site: str, url: str) -> bool:
    """Says whether a student's file may be posted to an address that the LMS at `site` has named."""
    try:
        scheme, host, _ = origin(url)
    except ValueError:
        return False
    if not host or "@" in urlsplit(url).netloc:
        return False
    return scheme == "https" or (scheme == "http" and is_loopback(site) and is_loopback(url))


def checked_url(url: str) -> str:
    """Returns the address that the user gave, if a token may be sent there.

    No message repeats it, since a token may have been pasted into it.
    """
    url = url.strip()
    url = url if "://" in url else f"https://{url}"
    try:
        scheme, host, _ = origin(url)
    except ValueError:
        scheme = host = ""
    if scheme not in _DEFAULT_PORTS or not host or any(c.isspace() or c == "\\" for c in url):
        raise InputError("--url is not a web address", "Copy it from the assignment's page in your browser.")
    if "@" in urlsplit(url).netloc:
        raise InputError("--url holds a user name or password", "Leave it out: the token is enough.")
    if scheme == "http" and not is_loopback(url):
        raise InputError("Plain HTTP would expose the token and the grades", "Start --url with https://.")
    return url


def site_of(url: str, path: str = "") -> str:
    """Returns the address of `path` on the same site, without a closing slash."""
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc}{path.rstrip('/')}"
