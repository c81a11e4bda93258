import pytest

from quizgen.errors import InputError
from quizgen.lms.push.address import checked_url, same_origin


@pytest.mark.parametrize(
    "url", ["https://lms.example/courses/1", "http://localhost:8000", "http://127.0.0.1", "http://[::1]:80/x"]
)
def test_https_and_loopback_are_allowed(url):
    assert checked_url(url) == url


def test_a_bare_host_means_https():
    assert checked_url("lms.example/courses/1") == "https://lms.example/courses/1"


@pytest.mark.parametrize(
    ("url", "message"),
    [
        ("http://lms.example", "Plain HTTP"),
        ("HTTP://lms.example/?wstoken=secret", "Plain HTTP"),
        ("http://localhost.lms.example", "Plain HTTP"),
        ("http://127.0.0.1.lms.example", "Plain HTTP"),
        ("http://192.0.2.1", "Plain HTTP"),
        ("https://me:secret@lms.example", "password"),
        ("ftp://lms.example", "not a web address"),
        ("https://lms.example:port", "not a web address"),
        ("https://[", "not a web address"),
        ("", "not a web address"),
    ],
)
def test_other_addresses_are_refused_without_being_repeated(url, message):
    with pytest.raises(InputError, match=message) as raised:
        checked_url(url)
    assert "secret" not in str(raised.value)


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ("https://LMS.example:443/api", True),
        ("http://lms.example/api", False),
        ("http://lms.example:443/api", False),
        ("https://lms.example:8443/api", False),
        ("https://files.lms.example/api", False),
        ("https://lms.example@other.example/api", False),
        ("https://lms.example:x/api", False),
    ],
)
def test_same_origin(other, expected):
    assert same_origin("https://lms.example", other) is expected
