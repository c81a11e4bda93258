"""A QTI 1.2 package for Canvas: a question group for each part, or a whole quiz for each variant."""

import io
import re
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from quizgen.errors import counted
from quizgen.exams.question import Box
from quizgen.lms.questions import content
from quizgen.lms.questions.elements import add, as_name, xml_bytes
from quizgen.lms.questions.export import (
    Drawn,
    QuestionExport,
    about,
    essay_boxes,
    shared_differences,
)
from quizgen.lms.questions.fragments import Fragments
from quizgen.lms.questions.kinds import is_numerical, is_written
from quizgen.lms.questions.qti import Item, add_item, points
from quizgen.lms.questions.scaling import power_for
from quizgen.problems import chance
from quizgen.problems.parts import Part
from quizgen.text.messages import words

_IMAGES = "images"
_STEPS = """\
In Canvas, open Settings > Import Course Content, choose "QTI .zip file" and upload the file.
It arrives under Quizzes, unpublished; preview it, then publish it.
The figures, those of the solutions too, go to the course's Files: hide that page from students.
To release the worked solutions, tick "Let Students See Their Quiz Responses"."""


@dataclass
class _Quiz:
    ident: str
    title: str
    marks: float = 0
    root: Element = field(init=False)
    section: Element = field(init=False)

    def __post_init__(self) -> None:
        self.root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
        assessment = add(self.root, "assessment", ident=self.ident, title=self.title)
        self.section = add(assessment, "section", ident="root_section")

    def group(self, ident: str, title: str, marks: float) -> Element:
        group = add(self.section, "section", ident=ident, title=title)
        selection = add(group, "selection_ordering/selection")
        add(selection, "selection_number", "1")
        add(selection, "selection_extension/points_per_item", points(marks))
        return group


def canvas_qti(
    drawn: Drawn, essays: bool, per_variant: bool, advance: Callable[[int], None]
) -> QuestionExport:
    quizzes, fragments, powers = _quizzes(drawn, per_variant), Fragments(_IMAGES), _powers(drawn)
    for id, questions in drawn.questions.items():
        written = essay_boxes(questions[0], essays)
        for box in questions[0].boxes:
            if box in written or not is_written(box):
                for place, quiz in enumerate(quizzes):
                    _add_part(quiz, drawn, id, box, place if per_variant else None, powers, fragments)
        advance(1)
    description = fragments.html(content.data_sheet(drawn.selection))
    files = {"imsmanifest.xml": _manifest(quizzes, sorted(fragments.pictures))}
    for quiz in quizzes:
        files[f"{quiz.ident}/{quiz.ident}.xml"] = xml_bytes(quiz.root)
        files[f"{quiz.ident}/assessment_meta.xml"] = _settings(quiz, description)
    files |= {f"{_IMAGES}/{name}": data for name, data in sorted(fragments.pictures.items())}
    items = sum(len(quiz.root.findall(".//item")) for quiz in quizzes)
    holds = f"{counted(items, 'question')} in {counted(len(quizzes), 'quiz', 'quizzes')}"
    differences = [*shared_differences(drawn, essays), *_differences(drawn, per_variant, powers)]
    return QuestionExport(_zipped(files), holds, differences, _STEPS)


def _ident(name: str, *keys: str) -> str:
    """Makes an identifier from a name's letters and a hash.

    Canvas overwrites whatever has the same ident, so names that reduce to the same letters must differ.
    """
    letters = re.sub(r"[^A-Za-z0-9]+", "_", name)[:20].strip("_")
    return f"{letters}_{chance.stream(name, *keys):016x}"[:-8].lstrip("_")


def _quizzes(drawn: Drawn, per_variant: bool) -> list[_Quiz]:
    selection = drawn.selection
    # Other seeds mean other questions, which must not replace a quiz that students have taken.
    source = selection.exam.seed if selection.exam else " ".join(drawn.questions)
    ident, title = f"q_{_ident(selection.title, source, drawn.seed)}", as_name(selection.title)
    if not per_variant:
        return [_Quiz(ident, title)]
    quizzes = []
    for number in range(1, max(map(len, drawn.questions.values())) + 1):
        version = f"{number:02}"
        quizzes.append(_Quiz(f"{ident}_v{version}", words("lms.quiz_version", title=title, version=version)))
    return quizzes


def _powers(drawn: Drawn) -> dict[Part, int]:
    """The power of ten in which each number is entered."""
    powers: dict[Part, int] = {}
    for questions in drawn.questions.values():
        variants = [question.variant for question in questions]
        for box in questions[0].boxes:
            if box.number_part:
                powers[box.part] = power_for(variants, box.number_part)
    return powers


def _add_part(
    quiz: _Quiz,
    drawn: Drawn,
    id: str,
    box: Box,
    only: int | None,
    powers: Mapping[Part, int],
    fragments: Fragments,
) -> None:
    """Adds a part to a quiz: as a group of every variant, or `only` from the variant at that place."""
    questions = drawn.questions[id]
    ident = f"{quiz.ident}_{_ident(id, box.part.name)}"
    title = f"{as_name(questions[0].variant.problem.title)} ({box.letter})"
    section = quiz.group(ident, title, box.marks) if only is None else quiz.section
    for place in range(len(questions)) if only is None else [only % len(questions)]:
        version = f"v{place + 1:02}"
        item = Item(
            f"{ident}_{version}",
            f"{title} {version}",
            questions[place],
            box,
            powers.get(box.part, 0),
            same_numbers=only is not None or len(questions) == 1,
        )
        add_item(section, item, fragments)
    quiz.marks += box.marks


def _settings(quiz: _Quiz, description: str) -> bytes:
    root = Element("quiz", identifier=quiz.ident, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    settings = {
        "title": quiz.title,
        "description": description,
        "quiz_type": "assignment",
        "points_possible": points(quiz.marks),
        "allowed_attempts": "1",
        "scoring_policy": "keep_highest",
        "shuffle_answers": "false",
        "show_correct_answers": "false",
        # Otherwise the first to submit could pass the worked solutions round.
        "hide_results": "always",
        "available": "false",
    }
    for tag, value in settings.items():
        add(root, tag, value)
    return xml_bytes(root)


def _manifest(quizzes: Sequence[_Quiz], pictures: Sequence[str]) -> bytes:
    namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    root = Element("manifest", identifier=f"{quizzes[0].ident}_package", xmlns=namespace)
    metadata = add(root, "metadata")
    add(metadata, "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(root, "organizations")
    resources = add(root, "resources")

    def add_file(ident: str, kind: str, href: str) -> None:
        add(add(resources, "resource", identifier=ident, type=kind, href=href), "file", href=href)

    for quiz in quizzes:
        resource = add(resources, "resource", identifier=quiz.ident, type="imsqti_xmlv1p2")
        add(resource, "file", href=f"{quiz.ident}/{quiz.ident}.xml")
        add(resource, "dependency", identifierref=f"{quiz.ident}_meta")
        kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
        add_file(f"{quiz.ident}_meta", kind, f"{quiz.ident}/assessment_meta.xml")
    for name in pictures:
        add_file(f"image_{name.removesuffix('.png')}", "webcontent", f"{_IMAGES}/{name}")
    return xml_bytes(root)


def _zipped(files: Mapping[str, bytes]) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)  # dated 1980, so that the bytes repeat
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _differences(drawn: Drawn, per_variant: bool, powers: Mapping[Part, int]) -> Iterator[str]:
    if drawn.parts(is_numerical):
        yield "Known mistakes and near misses get no partial credit or feedback of their own."
    if drawn.parts(lambda box: box.takes_several):
        yield "Where several options may be right, Canvas gives part marks by its own rule."
    yield from about(
        "Canvas keeps four decimals, so these are asked for as multiples of a power of ten",
        drawn.parts(lambda box: bool(powers.get(box.part))),
    )
    if per_variant:
        yield "Each quiz is one variant: use its Assign To box to give it to some of the students."
    else:
        yield "Each part repeats the problem with numbers of its own; --quiz-per-variant keeps them alike."
    yield from about(
        "Canvas cannot pick whole problems, so all of these are set; delete those you do not want",
        [
            exam_problem.problem.id
            for entry in drawn.selection.entries
            if entry.count < len(entry.candidates)
            for exam_problem in entry.candidates
        ],
    )
