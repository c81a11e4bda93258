from quizgen.submissions.sheets.collect import Collector
from quizgen.submissions.sheets.directory import Directory
from quizgen.submissions.sheets.sources import find_sources


def collect_submissions(paths, respondents, *, exam="", extra=(), decimal_mark=None, encoding=None):
    collector = Collector(Directory(respondents), exam, decimal_mark or ".", encoding)
    for name, content in find_sources(paths):
        collector.add_file(name, content)
    for submission in extra:
        collector.add_submission(submission)
    return collector.finish()
