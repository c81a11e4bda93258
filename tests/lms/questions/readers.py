"""Strict readers that import and mark as Moodle and Canvas do. They share no code with the exports."""

import base64
import html
import re
import zipfile
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from xml.etree import ElementTree

NUMBER = r"-?\d+\.?\d*(?:e-?\d+)?"
BLANK_START = re.compile(r"\{(\d*):([A-Z_]+):")
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
PACKAGE = {"": "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"}


def visible(fragment):
    """The text that a browser shows. The fragment must be well formed."""
    return "".join(ElementTree.fromstring(f"<div>{fragment}</div>").itertext())


def pictures_in(fragment):
    images = list(ElementTree.fromstring(f"<div>{fragment}</div>").iter("img"))
    assert all(image.get("alt") for image in images)
    return {image.get("src") for image in images}


@dataclass
class Alternative:
    credit: float
    answer: str
    feedback: str


@dataclass
class Blank:
    weight: int
    kind: str
    alternatives: list

    def mark(self, typed):
        """The first alternative that fits, whatever a later one would earn."""
        for alternative in self.alternatives:
            value, margin = map(Decimal, alternative.answer.split(":"))
            if abs(Decimal(f"{typed:.12g}") - value) <= margin:
                return alternative
        return Alternative(0, "", "")

    def tick(self, places):
        shares = [one.credit for one in self.alternatives]
        total = sum(share for share in shares if share > 0)
        return max(0, sum(shares[at] / total if shares[at] > 0 else shares[at] for at in places))


def _decoded(text):
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")


def read_blank(weight, kind, body):
    assert kind in ("NUMERICAL", "MULTICHOICE_V", "MULTIRESPONSE")
    assert "\\~" not in body and "&#" not in body and not re.search(r"&(amp;)?(~|#|$)", body)
    alternatives = []
    for text in body.split("~"):
        answer, *feedback = re.split(r"(?<!\\)#", text)
        assert len(feedback) <= 1
        whole, share, answer = re.fullmatch(r"(?:(=)|%(-?\d+\.?\d*)%)?(.+)", answer, re.DOTALL).groups()
        assert kind != "NUMERICAL" or re.fullmatch(f"{NUMBER}:{NUMBER}", answer)
        credit = 1 if whole else float(share or 0) / 100
        alternatives.append(Alternative(credit, _decoded(answer), _decoded("".join(feedback))))
    assert any(one.credit == 1 for one in alternatives)
    return Blank(int(weight), kind, alternatives)


def read_cloze(text):
    """The text with each blank as ▢, and the blanks."""
    blanks = []
    while start := BLANK_START.search(text):
        end = re.compile(r"(?<!\\)\}").search(text, start.end())
        blanks.append(read_blank(*start.groups(), text[start.end() : end.start()]))
        text = f"{text[: start.start()]}▢{text[end.end() :]}"
    assert not re.search(r"\{#\d+\}|:NUMERICAL:=-?\d+\.\d+:", text)
    return text, blanks


@dataclass
class MoodleQuestion:
    category: list
    kind: str
    name: str
    text: str
    blanks: list
    solution: str
    element: ElementTree.Element


def read_moodle(path):
    questions, category = [], None
    for element in ElementTree.parse(path).getroot():
        if element.get("type") == "category":
            levels = re.split(r"(?<!/)/(?!/)", element.findtext("category/text"))
            category = [level.replace("//", "/").strip() for level in levels]
            assert category[0] == "top" and all(0 < len(level) <= 255 for level in category)
            continue
        text, blanks = read_cloze(element.findtext("questiontext/text"))
        assert bool(blanks) == (element.get("type") == "cloze")
        solution = element.findtext("generalfeedback/text")
        for tag, fragment in (("questiontext", text), ("generalfeedback", solution)):
            files = element.findall(f"{tag}/file")
            assert pictures_in(fragment) == {f"@@PLUGINFILE@@/{file.get('name')}" for file in files}
            assert all(base64.b64decode(file.text).startswith(b"\x89PNG") for file in files)
        name = element.findtext("name/text")
        questions.append(MoodleQuestion(category, element.get("type"), name, text, blanks, solution, element))
    return questions


class CanvasItem:
    def __init__(self, element):
        self.element, self.ident, self.title = element, element.get("ident"), element.get("title")
        self.kind, points = (entry.text for entry in element.iterfind(".//fieldentry", QTI))
        self.points = float(points)
        self.text = element.findtext("presentation/material/mattext", namespaces=QTI)
        self.solution = element.findtext("itemfeedback//mattext", namespaces=QTI)
        assert len(self.text) <= 16_384 and not re.search(r"<svg|src=\"data:", self.text + self.solution)
        scoring = [c for c in element.iterfind(".//respcondition", QTI) if c.find("setvar", QTI) is not None]
        assert len(scoring) == (self.kind != "essay_question")  # each would earn full marks
        self.condition = scoring[0].find("conditionvar", QTI) if scoring else None

    @property
    def power(self):
        """As the student reads it."""
        found = re.search(r"in units of 10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)[^.]*\.$", visible(self.text))
        return int(found[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))) if found else 0

    def accepts(self, answer):
        """`answer` is in the part's own unit; the student rescales it as told, and the browser rounds it."""
        sent = Decimal(f"{answer:.12g}").scaleb(-self.power).quantize(Decimal("0.0001"), ROUND_HALF_UP)
        low, high = (Decimal(self.condition.findtext(tag, namespaces=QTI)) for tag in ("vargte", "varlte"))
        return low <= sent <= high

    @property
    def options(self):
        """Each option's text, and whether it is right."""
        tests = self.condition.findall("varequal", QTI) + self.condition.findall("and/varequal", QTI)
        return [
            (label.findtext(".//mattext", namespaces=QTI), label.get("ident") in [t.text for t in tests])
            for label in self.element.iterfind(".//render_choice/response_label", QTI)
        ]


@dataclass
class CanvasQuiz:
    ident: str
    settings: dict
    groups: list
    """The points and the items of each."""
    items: list


def read_canvas(path):
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    resources = ElementTree.fromstring(files["imsmanifest.xml"]).findall("resources/resource", PACKAGE)
    listed = {resource.find("file", PACKAGE).get("href"): resource.get("type") for resource in resources}
    assert listed.keys() == files.keys() - {"imsmanifest.xml"}
    quizzes = [_quiz(files, name) for name, kind in listed.items() if kind == "imsqti_xmlv1p2"]
    items = [item for quiz in quizzes for item in quiz.items]
    idents = [one.ident for one in (*quizzes, *items)]
    assert len(set(idents)) == len(idents)
    assert all(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", ident) for ident in idents)
    used = set().union(*(pictures_in(item.text + item.solution) for item in items))
    assert used == {name for name, kind in listed.items() if kind == "webcontent"}
    assert all(files[name].startswith(b"\x89PNG") for name in used)
    return quizzes


def _quiz(files, name):
    assessment = ElementTree.fromstring(files[name]).find("assessment", QTI)
    meta = ElementTree.fromstring(files[f"{assessment.get('ident')}/assessment_meta.xml"])
    groups = []
    for group in assessment.iterfind("section/section", QTI):
        assert group.findtext(".//selection_number", namespaces=QTI) == "1"
        points = float(group.findtext(".//points_per_item", namespaces=QTI))
        groups.append((points, [CanvasItem(item) for item in group.iterfind("item", QTI)]))
    items = [CanvasItem(item) for item in assessment.iterfind(".//item", QTI)]
    settings = {child.tag.partition("}")[2]: child.text for child in meta}
    return CanvasQuiz(assessment.get("ident"), settings, groups, items)
