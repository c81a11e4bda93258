"""Telling marks that a hand made from specks, remains of the frame and print that shows through the sheet."""

import numpy as np

from quizgen.handwriting.pieces import MM, Darkness, Mask, Piece, draw, find_pieces, join, spread

FAINTEST = 0.055
"""The least darkness that can be writing."""
SHORTEST_MARK = 1.5 * MM
_DARKEST_SHOW_THROUGH = 0.2
_MOST_SPECKS = 400


def find_marks(is_ink: Mask, lines: Mask) -> tuple[list[Piece], list[Piece]]:
    """Sorts ink into marks and specks. Dots close together are one mark, as a copier breaks pencil up."""
    marks, specks = [], []
    off_lines = is_ink & ~lines
    for piece in find_pieces(is_ink):
        if np.count_nonzero(off_lines[piece.window]) < 3:
            continue
        if piece.length >= SHORTEST_MARK:
            marks.append(piece)
        else:
            specks.append(piece)
    if len(specks) < 2:
        return marks, specks
    if len(specks) > _MOST_SPECKS:
        return [*marks, join(specks)], []
    lone = []
    for cluster in _cluster(specks, is_ink.shape):
        joined = join(cluster)
        if joined.length >= SHORTEST_MARK:
            marks.append(joined)
        else:
            lone += cluster
    return marks, lone


def is_sharp_or_dark(soft: Darkness, line_darkness: float) -> Mask:
    """Where ink cannot be print seen through the sheet, which is both pale and blurred.

    A blurred picture pales the printed frame, and less is then asked of the writing too.
    """
    least = FAINTEST * float(np.clip(line_darkness / 0.45, 0.5, 1))
    padded = np.pad(soft, 3, mode="edge")
    across = np.maximum(padded[3:-3, :-6], padded[3:-3, 6:])
    down = np.maximum(padded[:-6, 3:-3], padded[6:, 3:-3])
    return (soft - np.minimum(across, down) > least) | (soft > _DARKEST_SHOW_THROUGH)


def _cluster(specks: list[Piece], shape: tuple[int, ...]) -> list[list[Piece]]:
    """Groups specks that lie within about a millimetre of each other."""
    numbers = np.zeros(shape, dtype=int)
    patches = find_pieces(spread(draw(join(specks), shape), 4, 3))
    for number, patch in enumerate(patches):
        for row, start, end in patch.runs:
            numbers[row, start:end] = number
    clusters: list[list[Piece]] = [[] for _ in patches]
    for speck in specks:
        row, column, _ = speck.runs[0]
        clusters[numbers[row, column]].append(speck)
    return clusters
