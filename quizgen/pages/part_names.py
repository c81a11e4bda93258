"""What a reader calls a part, in feedback and in the class report. It is the same on every paper."""

from functools import lru_cache

from quizgen.marking.remarks import with_symbols
from quizgen.problems.parts import Part
from quizgen.problems.problem import Problem
from quizgen.text.spans import Math, Rich, Span, Text, plain
from quizgen.text.wording import Numbers, Wording


def symbol_of(part: Part) -> Rich:
    return (Math(part.answer_symbol),) if part.answer_symbol else ()


@lru_cache(maxsize=1024)
def description_of(problem: Problem, part: Part, most_words: int) -> Rich:
    """What the answer `means`, or else how its question begins, with symbols for values."""
    if meaning := problem.meanings.get(part.name):
        return plain(meaning)
    asked = Wording(with_symbols(part.ask.source, part.ask.shown), problem.scope)
    if asked.conditions:
        return ()
    return opening_words(asked.line(Numbers(problem.scope, {})), most_words)


def opening_words(spans: Rich, most: int) -> Rich:
    """Cuts a text short after so many words. A formula counts as one."""
    kept: list[Span] = []
    for span in spans:
        if isinstance(span, Text):
            words = span.text.split(" ")
            if len(words) > most:
                return *kept, span._replace(text=" ".join(words[:most]).rstrip(",;:.") + "…")
            most -= len(words) - 1
        kept.append(span)
    return tuple(kept)
