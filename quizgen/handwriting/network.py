"""The text-line network: PP-OCRv6 small (Apache-2.0), from the `rapidocr` package, run by onnxruntime."""

import os
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from PIL import Image

from quizgen.errors import QuizgenError
from quizgen.handwriting.pieces import Grey

_HEIGHT = 48
_STEP_WIDTH = 8
_WIDEST = 480
_LEAST_LIKELY = 0.001


class Step(NamedTuple):
    """One narrow slice of a line."""

    column: float
    """Where it lies in the writing."""
    chances: dict[str, float]
    """The probability of each likely character; "" is the gap between two."""


class View(NamedTuple):
    """A way to show writing to the network. Its slips differ from one view to the next."""

    height: int
    """Of the writing, out of the network's 48 rows."""
    stretch: float
    slant: float = 0
    """How much of a lean to the right is taken out."""


def find_weights() -> Path | None:
    """Finds the network's file without importing its package, which would load OpenCV."""
    package = find_spec("rapidocr")
    if package is None or package.origin is None or find_spec("onnxruntime") is None:
        return None
    weights = Path(package.origin).parent / "models" / "PP-OCRv6_rec_small.onnx"
    return weights if weights.is_file() else None


def run_network(writing: Grey, view: View) -> list[Step]:
    """Reads black writing on white, slice by slice from the left."""
    session, characters = _load()
    picture = _straighten(Image.fromarray(writing), view.slant)
    width = min(max(round(picture.width * view.stretch * view.height / picture.height), 1), _WIDEST)
    line = Image.new("L", (max((width // _STEP_WIDTH + 2) * _STEP_WIDTH, _HEIGHT), _HEIGHT), 255)
    left, top = (line.width - width) // 2, (_HEIGHT - view.height) // 2
    line.paste(picture.resize((width, view.height), Image.Resampling.BILINEAR), (left, top))
    levels = np.asarray(line, dtype=np.float32) / 127.5 - 1
    steps = []
    for index, scores in enumerate(session.run(None, {"x": np.stack([levels] * 3)[None]})[0][0]):
        column = ((index + 0.5) * _STEP_WIDTH - left) * picture.width / width
        likely = np.flatnonzero(scores > _LEAST_LIKELY).tolist()
        chances = {characters[code]: float(scores[code]) for code in likely}
        steps.append(Step(column - (picture.width - writing.shape[1]) / 2, chances))
    return steps


def _straighten(picture: Image.Image, slant: float) -> Image.Image:
    if not slant:
        return picture
    size = (picture.width + round(slant * picture.height), picture.height)
    shear = (1, -slant, 0, 0, 1, 0)
    return picture.transform(size, Image.Transform.AFFINE, shear, Image.Resampling.BILINEAR, fillcolor=255)


@cache
def _load() -> tuple[Any, list[str]]:
    weights = find_weights()
    if weights is None:
        raise QuizgenError(
            "Handwriting cannot be read", 'Install the extra: pip install "quizgen[handwriting]".'
        )
    # Unless this is set first, importing onnxruntime sends usage data to its makers.
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(str(weights), options, providers=["CPUExecutionProvider"])
    characters = session.get_modelmeta().custom_metadata_map["character"].splitlines()
    return session, ["", *characters, " "]
