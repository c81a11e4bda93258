"""Finishes a swap whose marker lists nothing, as earlier releases wrote it.

Those releases used the same folders for every run, so `new` and `old` may also hold what an earlier run
could not delete. A build stages `handout` and `private`; a grading stages `results`.
"""

from quizgen.files.swap import Run, free_name, names_in, rename

_BUILT = ("handout", "private")
_PROOF_OF_WHOLE = {"handout": "print.pdf", "private": "record.json", "results": "grades.json"}


def finish_unlisted(run: Run) -> None:
    """Swaps in what the interrupted run staged, and puts back whatever leftovers had displaced."""
    leftovers = _leftovers(run)
    _put_back(run, leftovers)
    waiting = [name for name in names_in(run.new) if name not in leftovers]
    for name in waiting:
        if name in names_in(run.root):
            run.old.mkdir(exist_ok=True)
            rename(run.root / name, free_name(run.old / name))
    for name in waiting:
        rename(run.new / name, run.root / name)


def is_stranded(run: Run) -> bool:
    """Tells whether a swap lost its marker half way, leaving the only record under `.staging`."""
    return (
        "private" not in names_in(run.root)
        and "private" in names_in(run.new)
        and "record.json" in names_in(run.old / "private")
    )


def rescue_stranded(run: Run) -> None:
    """Puts back the build that a swap with no marker had set aside."""
    _put_back(run, list(_BUILT))


def _leftovers(run: Run) -> list[str]:
    staged = names_in(run.new)
    leftovers: list[str] = []
    is_half_a_build = "handout" in staged and "private" not in staged
    if is_half_a_build or _would_lose_proof(run, "handout") or _would_lose_proof(run, "private"):
        leftovers += _BUILT
    if _would_lose_proof(run, "results"):
        leftovers.append("results")
    if not leftovers and "private" in staged and "results" in staged:
        # No run stages both, and nothing tells which is whole.
        return [*_BUILT, "results"]
    return leftovers


def _would_lose_proof(run: Run, name: str) -> bool:
    proof = _PROOF_OF_WHOLE[name]
    is_in_place = proof in names_in(run.root / name)
    is_set_aside = proof in names_in(run.old / name)
    if name in names_in(run.new):
        return proof not in names_in(run.new / name) and (is_in_place or is_set_aside)
    return is_set_aside and not is_in_place


def _is_sound(run: Run, name: str) -> bool:
    """Tells whether the folder in place is whole. Papers are sound only beside their record."""
    if name == "handout" and not _is_sound(run, "private"):
        return False
    return _PROOF_OF_WHOLE[name] in names_in(run.root / name)


def _put_back(run: Run, names: list[str]) -> None:
    for name in names:
        if name not in names_in(run.old):
            continue
        if name in names_in(run.root):
            if name in names_in(run.new) or _is_sound(run, name):
                continue
            run.new.mkdir(exist_ok=True)
            rename(run.root / name, run.new / name)
        rename(run.old / name, run.root / name)
