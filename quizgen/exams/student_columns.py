"""Which columns of a roster or an answer sheet say who a row is about."""

import re
import unicodedata
from functools import lru_cache

from quizgen.files.spreadsheet import without_guard

# The first heading that a table has wins its field. Moodle and Google translate theirs.
_HEADINGS = {
    "id": "student id, student id number, student number, student no, student nr, student num, student code, "
    "id, sid, candidate number, candidate no, candidate id, matriculation number, matric no, matric number, "
    "registration number, reg no, roll number, roll no, exam number, university id, uid, user id, "
    "matrikelnummer, matricula, matricola, numero etudiant, studentnummer, student, candidate",
    "name": "name, full name, student name, display name, candidate name, nombre completo, nom complet, "
    "vollstandiger name, nome completo, naam",
    "first_name": "first name, given name, given names, forename, forenames, first, vorname, prenom, "
    "nombre, nome, voornaam",
    "last_name": "last name, surname, family name, last, nachname, nom de famille, nom, apellidos, "
    "apellido, sobrenome, cognome, achternaam",
    "email": "email, email address, student email, mail, email id, email adresse, adresse email, courriel, "
    "adresse de courriel, correo, correo electronico, direccion de correo, direccion de correo electronico, "
    "endereco de email, indirizzo email, emailadres",
    "canvas_id": "canvas id, canvas user id",
    "sis_user_id": "sis user id, sis id",
    "sis_login_id": "sis login id",
    "section": "section, sections",
    "username": "username, login, login id, net id, anmeldename, nom d utilisateur, nombre de usuario",
    "id_number": "id number, id nummer, numero d identification, numero de id",
    "moodle_id": "moodle id, moodle user id",
    "org_defined_id": "org defined id",
    "lti_user_id": "lti user id",
    "participant": "identifier",
    "large_print": "large print",
    "time": "completion time, timestamp, submitted at, submitted, submission time, time submitted, "
    "date submitted, time, date, zeitstempel, horodateur, marca temporal, carimbo de data hora, "
    "fertigstellungszeit, heure de fin, hora de finalizacion",
}
_FIELDS = {
    heading.replace(" ", ""): field
    for field, headings in _HEADINGS.items()
    for heading in headings.split(",")
}
_MICROSOFT_FORMS = {"starttime", "completiontime", "startzeit", "heurededebut", "horadeinicio"}
_QUESTION = re.compile(r"^(?:please)?(?:whatis|enter|type)?your")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_TEXT_FORMULA = re.compile(r'="(.*)"')

ID_FIELDS = (
    "id",
    "sis_user_id",
    "id_number",
    "org_defined_id",
    "username",
    "sis_login_id",
    "email",
    "canvas_id",
    "moodle_id",
    "lti_user_id",
    "participant",
)
"""The fields that can stand for a student, best first."""


def tidy(cell: str) -> str:
    """Returns a cell without stray spaces and invisible characters."""
    if cell.isascii() and cell.isalnum():
        return cell
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", without_guard(cell))).split())


def tidy_id(cell: str, field: str = "id") -> str:
    """Tidies an id, and drops what spreadsheets and Brightspace put round one to keep its zeros."""
    text = tidy(cell)
    if quoted := _TEXT_FORMULA.fullmatch(text):
        text = quoted[1]
    if text.startswith("'") and text[1:].isdigit():
        text = text[1:]
    if field == "email" and text.lower() == "anonymous":
        return ""
    return text.removeprefix("#") if field in ("org_defined_id", "username") else text


@lru_cache(maxsize=4096)
def plain_heading(cell: str) -> str:
    """Reduces a heading to its letters and digits: `E-mail Address:` becomes `emailaddress`."""
    text = unicodedata.normalize("NFKD", cell[:200]).casefold()
    text = re.sub(r"(?<=\w) *#", "number", re.sub(r"(?<=.)\(.*\)", "", text))
    return _QUESTION.sub("", "".join(filter(str.isalnum, text)))


def is_student_heading(cell: str) -> bool:
    return plain_heading(cell) in _FIELDS


def is_canvas(header: list[str]) -> bool:
    """Says whether the header is that of Canvas's gradebook."""
    cells = [tidy(cell).lower() for cell in header]
    has_sis = "sis login id" in cells or "sis user id" in cells
    return "id" in cells and (has_sis or cells[:3] == ["student", "id", "section"]) and "name" not in cells


def find_student_columns(header: list[str]) -> dict[str, int]:
    """Returns the index of each field's column.

    What `ID`, `Student` and `Username` hold depends on who made the file.
    """
    found: dict[str, int] = {}
    for index, cell in enumerate(header):
        found.setdefault(plain_heading(cell), index)
    columns: dict[str, int] = {}
    if found.keys() & _MICROSOFT_FORMS:
        found.pop("id", None)  # It counts the responses.
    elif is_canvas(header):
        columns["canvas_id"] = found.pop("id")
    if "timestamp" in found and "username" in found and not any(_FIELDS.get(h) == "email" for h in found):
        columns["email"] = found.pop("username")
    has_id = "canvas_id" in columns or any(_FIELDS.get(h) == "id" for h in found if h != "student")
    if "student" in found and has_id and not any(_FIELDS.get(h) == "name" for h in found):
        columns["name"] = found.pop("student")
    for heading, field in _FIELDS.items():
        if heading in found:
            columns.setdefault(field, found[heading])
    return columns


def is_canvas_filler(cells: list[str], columns: dict[str, int]) -> bool:
    """Says whether it is Canvas's posting or Points Possible row, which have no id in any language."""
    return "canvas_id" in columns and not any(cells[columns[f]].strip() for f in ID_FIELDS if f in columns)
