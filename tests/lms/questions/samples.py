"""Problems whose answers are known without solving them."""

import json

from tests.support import run

# With no input that varies, cv = 0.5 × 0.0001 / 800 = 6.25e-8 m²/s, and the stress is -12.5 MPa.
MIXED = r"""
title: Mixed
inputs:
  d: {unit: m, value: 0.01}
  t: {unit: s, value: 800}
  F: {unit: kN, value: -25}
  A: {unit: mm2, value: 2000}
steps:
  cv: {symbol: c_v, unit: m2/s, is: 0.5 * d^2 / t}
  sigma: {unit: MPa, is: F / A, say: Divide force by area.}
  r: {is: 1.2344 * F / F}
statement: A sample drains over {{ d }} in {{ t }}, and {{ F }} acts on {{ A }}.
parts:
  - {before: The load is new., ask: Derive the coefficient., formula: cv, using: [d, t], marks: 2}
  - {ask: Evaluate this coefficient., answer: cv, marks: 1.5, tolerance: 2%}
  - before: Time passes.
    ask: Find the stress.
    answer: sigma
    marks: 2
    tolerance: 0.25 MPa
    near: {tolerance: 20%, credit: 25%}
    mistakes:
      - {if: {sigma: -F / A}, say: 'Mind the sign of $\sigma_{x}$ #1 ~ {here}.', credit: 33.3%}
      - {if: {sigma: 1.1 * F / A}, say: A tenth too much., credit: 60%}
      - {if: {sigma: 1000 * F / A}, say: Units.}
  - {ask: Find the ratio., answer: r, marks: 1, tolerance: 3 sf}
  - ask: Which is it?
    shuffle: false
    options:
      - {text: '$\frac{1}{2}~a < b$', why: No.}
      - {text: = compression, right: true}
  - ask: Which hold?
    multiple: true
    shuffle: false
    options: [{text: p, right: true}, {text: q}, {text: r, right: true}, {text: s}, {text: t}]
  - {ask: Explain why., marks: 3, rubric: [{marks: 3, for: A sound reason.}]}
"""

AWKWARD = [
    "a ]]> b",
    "<b>x</b> & <script>y</script>",
    "{1:NUMERICAL:=5:1} and {:SA:=x}",
    "{#1}",
    "kN/m / two //",
    "/",
    r"\(x\) and \[y\]",
    "@@PLUGINFILE@@/x.png (h) (y)",
    "Łukasz 李明 =50% &",
]


def titled(title):
    return MIXED.replace("title: Mixed", f"title: {json.dumps(title, ensure_ascii=False)}")


def export(folder, kind, *options, text=MIXED, source=None):
    """The file, and what the command said on one line. One variant, unless the options ask for more."""
    (folder / "mixed.yaml").write_text(text, encoding="utf-8")
    out = folder / f"{kind}.out"
    result = run("export", kind, source or folder / "mixed.yaml", "--out", out, "--variants", 1, *options)
    return out, " ".join(result.stderr.split())
