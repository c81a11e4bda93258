from collections import defaultdict

from quizgen.errors import InputError
from quizgen.exams.record import Enrolment
from quizgen.exams.student import Student
from quizgen.submissions.repeats import merge_repeats, without_intruders
from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.headings import Headings
from quizgen.submissions.sheets.reader import FileReader, bad_file
from quizgen.submissions.sheets.sources import find_sources

LABELS = ("1a", "1b", "2")


def enrolled(paper, **student):
    return Enrolment(student=Student(**student), paper=paper, file="any")


def collect_submissions(paths, enrolments):
    """Reads files and merges each student's rows, with no exam behind them."""
    reader, sent, notices = FileReader(Directory(enrolments), Headings(LABELS), "."), defaultdict(list), []
    for name, content in find_sources(paths):
        if isinstance(content, InputError):
            notices.append(bad_file(name, content))
            continue
        contents = reader.read(name, content)
        notices += contents.notices
        for row in contents.rows:
            sent[row.submission.student].append(row.submission)
    has_roster = any(one.paper != one.student.id for one in enrolments)
    kept = {id: without_intruders(rows, has_roster, notices) for id, rows in sent.items()}
    return {id: merge_repeats(rows, notices) for id, rows in kept.items()}, notices
