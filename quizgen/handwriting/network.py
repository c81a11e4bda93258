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

Step = list[tuple[str, float]]
"""The likely characters in one narrow slice of a line, with their probabilities; "" is the gap between two."""

_HEIGHT = 48
_WIDEST = 480
_LEAST_LIKELY = 0.001


class View(NamedTuple):
    """A way to show writing to the network. Its slips differ from one view to the next."""

    height: int
    """Of the writing, out of the network's 48 rows."""
    stretch: float
    slant: float = 0
    """Positive to straighten writing that leans to the right."""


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
    line = _lay_out(writing, view).astype(np.float32) / 127.5 - 1
    scores = session.run(None, {"x": np.repeat(line[None, None], 3, axis=1)})[0][0]
    steps: list[Step] = [[] for _ in scores]
    for place in np.flatnonzero(scores > _LEAST_LIKELY).tolist():
        step, index = divmod(place, len(characters))
        steps[step].append((characters[index], float(scores[step, index])))
    return steps


def _lay_out(writing: Grey, view: View) -> Grey:
    picture = Image.fromarray(writing)
    if view.slant:
        lean = abs(view.slant) * picture.height
        shear = (1, -view.slant, min(view.slant, 0) * picture.height, 0, 1, 0)
        size = (picture.width + round(lean), picture.height)
        picture = picture.transform(
            size, Image.Transform.AFFINE, shear, Image.Resampling.BILINEAR, fillcolor=255
        )
    width = min(max(round(picture.width * view.stretch * view.height / picture.height), 1), _WIDEST)
    line = Image.new("L", (max((width + 23) // 8 * 8, _HEIGHT), _HEIGHT), 255)
    corner = ((line.width - width) // 2, (_HEIGHT - view.height) // 2)
    line.paste(picture.resize((width, view.height), Image.Resampling.BILINEAR), corner)
    return np.asarray(line)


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
