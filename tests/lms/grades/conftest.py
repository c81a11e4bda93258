import csv
import io
import json
from dataclasses import dataclass

import pytest

from tests.lms.samples import run, write_grades


@dataclass
class Exported:
    status: int
    said: str
    text: str | None

    @property
    def rows(self):
        return list(csv.reader(io.StringIO(self.text, newline="")))

    @property
    def json(self):
        return json.loads(self.text)


@pytest.fixture
def export(tmp_path):
    def exported(format, students, *options, title="Midterm", sheet=None):
        write_grades(tmp_path, students, title)
        if sheet is not None:
            (tmp_path / "sheet.csv").write_bytes(sheet.encode() if isinstance(sheet, str) else sheet)
            options += ("--sheet", tmp_path / "sheet.csv")
        out = tmp_path / "exported"
        out.unlink(missing_ok=True)
        result = run("export", format, tmp_path, "--out", out, *options)
        return Exported(result.exit_code, result.stderr, out.read_bytes().decode() if out.exists() else None)

    return exported
