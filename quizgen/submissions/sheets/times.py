"""Reading a column of timestamps, whose day and month order one value cannot show."""

import re
import tomllib
from collections.abc import Mapping
from datetime import MAXYEAR, UTC, datetime, timedelta, timezone
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo, available_timezones

_STAMP = re.compile(
    r"(?P<first>\d{1,4})[-/.] ?(?P<second>\d\d?)[-/.] ?(?P<third>\d{1,4})\.?"
    r"(?:[ t,]+(?P<hours>\d\d?)[:.h](?P<minutes>\d\d)"
    r"(?:[:.](?P<seconds>\d\d)(?:[.,](?P<part>\d{1,6})\d*)?)?)?"
    r" ?(?P<utc>z|utc|gmt)? ?(?:(?P<sign>[-+])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?)?"
    r"(?: ?(?P<zone>[a-z]{1,5}))?(?: ?\(.*\))?",
    re.ASCII,
)
_WORDS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
_MONTHS = {name: number for number, names in enumerate(_WORDS["months"], 1) for name in names.split()}
_ZONES = {name: float(hours) for hours, names in _WORDS["zones"].items() for name in names.split()}
_HALVES = {
    0: re.compile(r"(?<![a-z])a\.? ?m\b\.?|午前|上午|오전|π\.?μ\.?|öö|ص$"),
    12: re.compile(r"(?<![a-z])p\.? ?m\b\.?|午後|下午|오후|μ\.?μ\.?|ös|م$"),
}
_EAST_ASIAN_DATE = re.compile(r"(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일](?: ?\(.\)| ?[^\d\s]{3})?")
_MONTH = r"(?P<month>[^\d\s.,/-]+)\.?"
_IN_WORDS = [
    re.compile(rf"(?:\D+ )?{date}(?:\D*(?=\b\d\d?[:.h]\d\d)|\W*$)")
    for date in (
        rf"(?P<day>\d\d?)\.?[ -](?:de |d['’])?{_MONTH},?[ -](?:del? )?(?P<year>\d{{4}}|\d\d)",
        rf"{_MONTH} (?P<day>\d\d?),? (?P<year>\d{{4}}|\d\d)",
        rf"(?P<year>\d{{4}})\.? {_MONTH} (?P<day>\d\d?)",
    )
]
_SPREADSHEET_DAYS = re.compile(r"[45][0-9]{4}(?:[.,][0-9]+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_PLACE = re.compile(r" ?[(\[]?([a-z]+/[a-z_/-]+)[)\]]?$")
_UNIX_TIME = re.compile(r"1[0-9]{9}")


def read_times(texts: list[str]) -> list[tuple[datetime, ...]]:
    """Returns for each text its time; or both readings, if the column allows both; or none."""
    zones = _zones_among(texts)
    parsed = {text: _readings(" ".join(text[:90].lower().split()), zones) for text in set(texts)}
    day_first = sum(1 for day, month in parsed.values() if day and not month)
    month_first = sum(1 for day, month in parsed.values() if month and not day)
    if day_first and not month_first:
        orders = [0]
    elif month_first and not day_first:
        orders = [1]
    else:
        orders = [0, 1]
    times = []
    for text in texts:
        readings = [parsed[text][order] for order in orders]
        times.append(tuple(dict.fromkeys(filter(None, readings))))
    return times


def _zones_among(texts: list[str]) -> dict[str, float]:
    """Returns the hours that each zone's name stands for. `CST` is Chicago's only if `CDT` is there too."""
    zones, endings = dict(_ZONES), {text.rstrip()[-3:].lower() for text in texts}
    for name, hours_by_partner in _WORDS["shared_zones"].items():
        for partner in endings & hours_by_partner.keys():
            zones[name] = hours_by_partner[partner]
    return zones


def _readings(text: str, zones: Mapping[str, float]) -> tuple[datetime | None, datetime | None]:
    """Reads a timestamp both ways: day first, then month first."""
    if _UNIX_TIME.fullmatch(text):
        return (datetime.fromtimestamp(int(text), UTC),) * 2
    if _SPREADSHEET_DAYS.fullmatch(text):
        return (_SPREADSHEET_EPOCH + timedelta(days=float(text.replace(",", "."))),) * 2
    if (place := _PLACE.search(text)) and (zone := _zones_by_place().get(place[1])):
        day_first, month_first = _readings(text[: place.start()], zones)
        return _in_place(day_first, zone), _in_place(month_first, zone)
    text, half = _without_half(text.replace("−", "-"))
    match = _STAMP.fullmatch(text) or _STAMP.fullmatch(_in_figures(text))
    if not match:
        return None, None
    first, second, third = map(int, match.group("first", "second", "third"))
    year = third if third > 99 else 2000 + third
    dates = [(first, second, third)] if first > 99 else [(year, second, first), (year, first, second)]
    times = [_build(date, match, half, zones) for date in dates]
    return times[0], times[-1]


@cache
def _zones_by_place() -> dict[str, str]:
    return {name.lower(): name for name in available_timezones()}


def _in_place(time: datetime | None, zone: str) -> datetime | None:
    """Gives a time the offset that a place such as `Europe/Berlin` had then, unless it has its own."""
    if time is None or time.tzinfo:
        return time
    return time.replace(tzinfo=ZoneInfo(zone)).astimezone(UTC) if 1 < time.year < MAXYEAR else None


def _without_half(text: str) -> tuple[str, int | None]:
    """Takes out `AM` or `PM`, wherever the language puts it, and returns the hour at which that starts."""
    for hour, pattern in _HALVES.items() if not text.isascii() or "m" in text else ():
        if found := pattern.search(text):
            return f"{text[: found.start()].rstrip()} {text[found.end() :].lstrip()}".strip(), hour
    return text, None


def _in_figures(text: str) -> str:
    if date := _EAST_ASIAN_DATE.match(text):
        return f"{'-'.join(date.groups())} {text[date.end() :]}".strip()
    for pattern in _IN_WORDS:
        if (date := pattern.match(text)) and date["month"] in _MONTHS:
            year, month = ("20" + date["year"])[-4:], _MONTHS[date["month"]]
            return f"{year}-{month}-{date['day']} {text[date.end() :]}".strip()
    return text


def _build(
    date: tuple[int, int, int], match: re.Match[str], half: int | None, zones: Mapping[str, float]
) -> datetime | None:
    hours, minutes, seconds = (int(match[name] or 0) for name in ("hours", "minutes", "seconds"))
    if half is not None:
        hours = hours % 12 + half
    try:
        micro = int((match["part"] or "").ljust(6, "0"))
        return datetime(*date, hours, minutes, seconds, micro, _zone(match, zones))
    except ValueError:
        return None


def _zone(match: re.Match[str], zones: Mapping[str, float]) -> timezone | None:
    if match["utc"] or match["sign"]:
        offset = timedelta(hours=int(match["zone_hours"] or 0), minutes=int(match["zone_minutes"] or 0))
        return timezone(-offset if match["sign"] == "-" else offset)
    return timezone(timedelta(hours=zones[match["zone"]])) if match["zone"] in zones else None
