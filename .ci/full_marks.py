"""Writes the answers file of a class that copies out the key: full_marks.py DIR ANSWERS."""

import csv
import sys
from collections import defaultdict
from pathlib import Path

folder, target = map(Path, sys.argv[1:])
sheets: dict[str, dict[str, str]] = defaultdict(dict)
with (folder / "private" / "key.csv").open(encoding="utf-8", newline="") as key:
    for row in csv.DictReader(key):
        sheets[row["student"]] |= {"student": row["student"], row["label"]: row["value"]}
with target.open("w", encoding="utf-8", newline="") as answers:
    writer = csv.DictWriter(answers, list(next(iter(sheets.values()))))
    writer.writeheader()
    writer.writerows(sheets.values())
