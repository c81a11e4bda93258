from quizgen.exams.builds import Builds
from quizgen.exams.folder import ExamFolder
from quizgen.exams.sat_papers import SatPapers
from quizgen.results.grading import grade_class
from quizgen.results.pinning import Adjustments
from quizgen.submissions.returned import ReturnedPaper
from quizgen.submissions.submission import Submission


def scripts_of(papers, sheets, **adjustments):
    """Grades answers, given by student and label, without a folder or a log."""
    sat_papers, returned = SatPapers(Builds(ExamFolder(None), papers.exam)), {}
    for id, answers in sheets.items():
        paper = sat_papers.of(papers.exam, papers.code_of[id])
        returned[id] = ReturnedPaper(paper, paper.questions, Submission(id, answers))
    return grade_class(papers, returned, Adjustments(**adjustments))
