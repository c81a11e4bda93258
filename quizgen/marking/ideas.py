"""The idea behind a step, for a student whose answer nothing explains. It is the same on every paper."""

from functools import lru_cache

from quizgen.errors import InputError
from quizgen.expressions.formula import read_formula
from quizgen.marking.remarks import with_symbols
from quizgen.problems.problem import Problem
from quizgen.text.messages import Message, message
from quizgen.text.spans import Rich
from quizgen.text.wording import Numbers, Wording


@lru_cache(maxsize=4096)
def idea_of(problem: Problem, name: str) -> Message | None:
    """A step's `say`, or else that of the nearest step on the way to it that is not asked for."""
    asked = {part.name for part in problem.number_parts} - {name}
    own = problem.steps.behind([name]) - problem.steps.behind(asked & problem.steps.behind([name]))
    # In words or in symbols, the reasoning behind a formula that is asked for gives it away.
    for part in problem.parts.values():
        if part.key_formula:
            written_out = problem.steps.behind(read_formula(part.spec.formula or "", problem.scope).names)
            own -= written_out - problem.steps.behind(part.key_formula.names)
    for step in reversed(list(problem.steps)):
        if step in own and (idea := _without_values(problem.reasons[step], problem)):
            return message("remark.idea", idea=idea)
    return None


def _without_values(reason: Wording, problem: Problem) -> Rich:
    """Puts symbols for values, and stops at a sentence that depends on the draw or leads into a formula."""
    source, condition, _ = reason.source.partition("{%")
    if condition or source.rstrip()[-1:].isalnum() or source.rstrip().endswith((",", ":")):
        source = source[: source.rfind(". ") + 1]
    try:
        return Wording(with_symbols(source, reason.shown), problem.scope).line(Numbers(problem.scope, {}))
    except InputError:  # The cut fell inside maths.
        return ()
