"""How people spell numbers and units. Plain data, so that a reader in another language can share it.

The patterns keep to the syntax that Python and JavaScript have in common.
"""

import unicodedata

from quizgen.expressions.units import NAMED_UNITS

MAX_LENGTH = 120

_ZEROS = "٠۰०০๐"
_INVISIBLE = "\u00ad\u034f\u061c\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\ufeff"
_DIRECTION_MARKS = "\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"

# NFKC would do much of this, but it also turns 10² into 102 and 1½ into 11/2.
CHARACTERS: dict[str, str] = {
    **{chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},
    **{chr(ord(zero) + digit): str(digit) for zero in _ZEROS for digit in range(10)},
    **dict.fromkeys(_INVISIBLE + _DIRECTION_MARKS + "\x00\x7f", ""),
    **dict.fromkeys("−–—‐‑‒―﹣˗ー", "-"),
    **dict.fromkeys("×✕✖∗⨯", "*"),
    **dict.fromkeys("⋅∙•", "·"),
    **dict.fromkeys("º˚∘", "°"),
    **dict.fromkeys("′’‘´`٬", "'"),
    **dict.fromkeys("″“”", '"'),
    **dict.fromkeys("⁄∕÷", "/"),
    **dict.fromkeys("≈≃≅~∼", "="),
    **dict.fromkeys("。٫", "."),
    "μ": "µ",
    "\u2126": "Ω",
    "\u212a": "K",
    "ℓ": "L",
    "٪": "%",
    "ˆ": "^",
    "…": "...",
    # The fraction slash marks these out: `12½` is one number, but `12 1/2` may be two.
    **{sign: " " + unicodedata.normalize("NFKC", sign) for sign in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"},
    "㎪": "kPa",
    "㎫": "MPa",
    "㎜": "mm",
    "㎝": "cm",
    "㎡": "m2",
    "㎥": "m3",
    "㎏": "kg",
}
"""Applied first, one character at a time."""

SUPERSCRIPTS: dict[str, str] = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+", strict=True))
"""A run of these becomes `^` and the plain characters."""

REWRITES: dict[str, str] = {
    r"\s+": " ",
    r"^ | $": "",
    r"^'|(?:\.\.\.|[.,;])$": "",
    r"\*\*": "^",
    r"\\times|\\cdot": "*",
    r"\^ ?(?:o|0|\\circ)$": "°",
    r"(?<=\d)·(?=\d)(?!10 ?[\^-])": ".",
    r"(?<!\d )(\d)⁄": r"\1/",
    # `2,5.10^-6` and `2.5 10^-6`
    r"(?<=\d)(?: ?\. ?| )(?=10 ?\^)": "*",
    r"(,\d+)\.(?=10-\d)": r"\1*",
    # Decimals in groups of three: `25.499 999 9`
    r"([.,]\d{3})(?: (\d{3}))?(?: (\d{3}))?(?: (\d{3}))? (\d{1,3})(?![\d.,⁄-]| ?[/^])": r"\1\2\3\4\5",
    r"^(?:about|approx\.?|approximately|ca\.?) ?": "",
}
"""Then these, in order and ignoring case."""

UNIT_REWRITES: dict[str, str] = {
    r"(?:^| )per (?!cent$)": "/",
    r"^per cent$": "%",
    r" run$": "",
    r"\^ ?[({] ?1/2 ?[)}]|\^1/2|\^0\^5|\^0·\^5": "^0.5",
    r"(?:√|sqrt) ?\(?([a-z]+)\)?": r"\1^0.5",
    r"\b(?:square |sq\.? ?)([a-z]+)": r"\1^2",
    r"\b(?:cu\.? |cubic )([a-z]+)": r"\1^3",
    r" ?\^ ?[({]? ?([-+]?[0-9.]+)[)}]?": r"^\1",
    r"[*·()\[\]]|[.-](?=[a-zµ])": " ",
}
"""Applied to the unit alone, in order and ignoring case."""

_PREFIX_WORDS = {"": "", "giga": "G", "mega": "M", "kilo": "k", "centi": "c", "milli": "m", "micro": "µ"}
_UNIT_WORDS = {
    "m": "metre meter",
    "g": "gram",
    "s": "second sec",
    "N": "newton",
    "Pa": "pascal",
    "J": "joule",
    "W": "watt",
    "L": "litre liter",
    "V": "volt",
    "A": "amp ampere",
    "ohm": "ohm",
    "rad": "radian rad",
    "deg": "degree deg",
    "min": "minute min",
    "h": "hour hr",
    "day": "day",
    "week": "week wk",
    "month": "month",
    "yr": "year yr",
    "t": "tonne",
    "lb": "pound lb",
    "kip": "kip",
    "bar": "bar",
    "yd": "yard",
}

UNIT_SPELLINGS: dict[str, str] = {
    **{
        prefix_word + word + plural: prefix + unit
        for prefix_word, prefix in _PREFIX_WORDS.items()
        for unit, words in _UNIT_WORDS.items()
        for word in words.split()
        for plural in ("", "s")
        if prefix + unit in NAMED_UNITS
    },
    "°": "deg",
    "percent": "%",
    "pct": "%",
    "um": "µm",
    "micron": "µm",
    "microns": "µm",
    "us": "µs",
    "d": "day",
    "y": "yr",
    "a": "yr",
    "l": "L",
    "ml": "mL",
    "cc": "mL",
    "Ω": "ohm",
    "kΩ": "kohm",
    "MΩ": "Mohm",
    "foot": "ft",
    "feet": "ft",
    "inch": "in",
    "inches": "in",
    "kelvin": "K",
    "mpa": "MPa",
    "Mpa": "MPa",
    "MPA": "MPa",
    **{name: name for name in NAMED_UNITS},
}
"""Each spelling, and the name that `NAMED_UNITS` has for it."""

MILLI_TWINS: dict[str, str] = {"mPa": "Pa", "mohm": "ohm", "mΩ": "ohm"}
"""Thousandths that no problem uses, but that must not pass for millions."""

WEIGHTS: dict[str, str] = {"t": "tf", "lb": "lbf", "kg": "kgf"}
"""Masses that engineers also use as forces; the kilogram only within a stress."""
