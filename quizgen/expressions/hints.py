"""Remedies for an unknown unit or function.

The nearest spelling is no guide here: hp is not hPa, and the median is not the mean. A hint names only
another way to write the same thing.
"""

import re
from collections.abc import Collection, Iterator

_UNIT_WORDS = {
    "m": "metre meter",
    "s": "sec second",
    "min": "minute",
    "h": "hour",
    "day": "day",
    "week": "wk",
    "yr": "year",
    "g": "gram",
    "t": "tonne",
    "L": "l litre liter",
    "mL": "cc",
    "N": "newton",
    "Pa": "pascal",
    "J": "joule",
    "W": "watt",
    "V": "volt",
    "A": "amp ampere",
    "K": "kelvin",
    "Hz": "hz hertz",
    "degC": "celsius degc",
    "degF": "fahrenheit degf",
    "rpm": "rpm",
    "kWh": "kwh",
    "deg": "degree",
    "rad": "radian",
    "in": "inch inches",
    "ft": "foot feet",
    "%": "percent",
}
_UNITS_BY_WORD = {word: unit for unit, words in _UNIT_WORDS.items() for word in words.split()}
_RUN_TOGETHER = re.compile(r"([kM]?N|lbf|kgf|kip)(m|mm|cm|ft|in|s)|([mkM]?(?:Pa|W|A|V|J))(s|h)")
_FUNCTIONS_BY_WORD = {
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "arctan2": "atan2",
    "tg": "tan",
    "lg": "log10",
    "average": "mean",
    "avg": "mean",
    "stdev": "sd",
    "pnorm": "normcdf",
    "qnorm": "norminv",
    "pt": "tcdf",
    "qt": "tinv",
    "pchisq": "chi2cdf",
    "qchisq": "chi2inv",
    "ceiling": "ceil",
    "sgn": "sign",
    "len": "count",
    "if": "where",
}


def unit_hint(word: str, known: Collection[str]) -> str:
    if pair := _RUN_TOGETHER.fullmatch(re.sub(r"^K", "k", word)):
        return f"Did you mean '{' '.join(filter(None, pair.groups()))}'?"
    for spelling in _unit_respellings(word):
        if spelling in known:
            return f"Did you mean '{spelling}'?"
    return "Write its symbol, like kN/m3 or N m, and mind the capitals."


def _unit_respellings(word: str) -> Iterator[str]:
    if len(word) > 1 or word == "l":
        yield _UNITS_BY_WORD.get(word.lower()) or _UNITS_BY_WORD.get(word.lower().removesuffix("s"), "")
    if word in ("lbs", "kgs", "kips", "mins", "weeks", "months", "yrs", "ohms", "bars"):
        yield word[:-1]
    # Only k has no twin in the other case: `mpa` could be mPa or MPa.
    if prefixed := re.fullmatch(r"([KkMG]?)((?i:pa|hz))", word):
        yield prefixed[1].replace("K", "k") + prefixed[2].capitalize()
    if re.fullmatch("[Kk][GJMNVWgjmnvw]", word):
        yield from ("k" + word[1], "k" + word[1].swapcase())
    if re.fullmatch(r".+([A-Z])\1", word):
        yield word[:-1]


def function_hint(word: str, known: Collection[str]) -> str:
    word = word.lower()
    if word == "log":
        return "Write ln or log10."
    undoubled = re.sub(r"([a-z])\1", r"\1", word)
    for spelling in (word, _FUNCTIONS_BY_WORD.get(word), undoubled):
        if spelling in known:
            return f"Did you mean '{spelling}'?"
    return "Check its name; or, to multiply, write * before the bracket."
