"""Reading a column of timestamps, whose day and month order one value cannot show."""

import re
from datetime import UTC, datetime, timedelta, timezone

_STAMP = re.compile(
    r"(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?"
    r"(?:[ T,]+(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,6})\d*)?)?)?"
    r" ?(?:([ap])\.? ?m\.?)? ?(z|utc|gmt)?(?:([-+])(\d\d?):?(\d\d)?)?(?: ?[a-z]{3,4})?",
    re.IGNORECASE | re.ASCII,
)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?P<month>{'|'.join(_MONTHS)})[a-z]*\.?"
_IN_WORDS = [
    re.compile(rf"(?:[a-z]+,? )?{date},?[ -](?P<year>\d{{4}}|\d\d)\b", re.IGNORECASE | re.ASCII)
    for date in (rf"(?P<day>\d\d?)\.?[ -]{_MONTH}", rf"{_MONTH} (?P<day>\d\d?)")
]
_SPREADSHEET_DAYS = re.compile(r"[45][0-9]{4}(?:[.,][0-9]+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_UNIX_TIME = re.compile(r"1[0-9]{9}")


def read_times(texts: list[str]) -> list[tuple[datetime, ...]]:
    """Returns for each text its time; or both readings, if the column allows both; or none."""
    parsed = {text: _readings(" ".join(text[:60].split())) for text in set(texts)}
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


def _readings(text: str) -> tuple[datetime | None, datetime | None]:
    """Reads a timestamp both ways: day first, then month first."""
    if _UNIX_TIME.fullmatch(text):
        return (datetime.fromtimestamp(int(text), UTC),) * 2
    if _SPREADSHEET_DAYS.fullmatch(text):
        return (_SPREADSHEET_EPOCH + timedelta(days=float(text.replace(",", "."))),) * 2
    match = _STAMP.fullmatch(_in_figures(text))
    if not match:
        return None, None
    first, second, third = map(int, match.group(1, 2, 3))
    if len(match[1]) == 4:
        return (_build(first, second, third, match),) * 2
    year = third if third > 99 else 2000 + third
    return _build(year, second, first, match), _build(year, first, second, match)


def _in_figures(text: str) -> str:
    for pattern in _IN_WORDS:
        if date := pattern.match(text):
            month = _MONTHS.index(date["month"].lower()) + 1
            return f"{('20' + date['year'])[-4:]}-{month}-{date['day']}{text[date.end() :]}"
    return text


def _build(year: int, month: int, day: int, match: re.Match[str]) -> datetime | None:
    hour, minute, second, fraction, half, utc, sign, zone_hours, zone_minutes = match.groups("")[3:]
    hours = int(hour or 0)
    if half:
        hours %= 12
        if half.lower() == "p":
            hours += 12
    try:
        zone = None
        if utc or sign:
            offset = timedelta(hours=int(zone_hours or 0), minutes=int(zone_minutes or 0))
            zone = timezone(-offset if sign == "-" else offset)
        micro = int(fraction.ljust(6, "0"))
        return datetime(year, month, day, hours, int(minute or 0), int(second or 0), micro, zone)
    except ValueError:
        return None
