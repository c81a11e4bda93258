import pytest

from quizgen.errors import InputError
from quizgen.problems.catalogue import problem_files
from quizgen.problems.problem import load_problem
from tests.support import ROD, problem_from

BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join(['*' + old] * 9)}]\n" for old, new in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("statement:", "statment:", 8, "Did you mean 'statement'"),
        ("marks: 3", "mark: 3", 13, "Did you mean 'marks'"),
        ("unit: kN,", "unit: kNN,", 3, "Did you mean 'kN'"),
        ("is: F / A", "is: F / AA", 7, "Did you mean 'A'"),
        ("is: F / A", "is: F * A", 7, "but sigma is in MPa, a stress"),
        ("is: pi * d^2 / 4", "is: F / sigma", 6, "'sigma' is not defined above"),
        ("answer: sigma", "answer: sigmas", 12, "Did you mean 'sigma'"),
        ("{{ d }}", "{{ dd }}", 8, "Did you mean 'd'"),
        ("from: 10, to: 99", "from: ten, to: 99", 3, "must be a number"),
        ("from: 10, to: 99", "from: 100, to: 99", 3, "runs backwards"),
        (", step: 0.5", "", 3, "needs 'from', 'to' and 'step'"),
        ("step: 0.5", "step: 0.5, hidden: true", 7, "hidden from the student"),
        ("marks: 3", "marks: 3\n    tolerance: 2 m", 14, "tolerance is a length"),
        ("marks: 3", "marks: 3\n    marks: 4", 14, "already given on line 13"),
        ("credit: 50%", "credit: 50", 15, "between 0% and 100%"),
        ("taken as the radius.", "taken, wrongly.", 15, "needs 'quotes'"),
        ("if: {A: pi * d^2}", "if: {A: d}", 15, "gives a length"),
        ("answer: A, marks: 1", "answer: A, mistakes: [{if: {sigma: 0}, say: No}]", 10, "cannot change A"),
        ("  d: {", "\td: {", 4, "not tabs"),
        ("step: 0.1}", "step: 0.1", 4, "not valid YAML"),
        ("title:", "format: 2\ntitle:", 1, "Upgrade quizgen"),
        ("title: A rod in tension", "title: !!python/object/apply:os.getcwd []", 1, "must be text"),
        ("A rod in tension", r'"The angle $\beta$"', 1, "'single quotes'"),
        ("A rod in tension", r'"The stress $\tau$"', 1, "'single quotes'"),
        ("A rod in tension", r'"\e[2J"', 1, "control character"),
        ("step: 0.5", "step: 1e-17", 3, "over 12 digits"),
        ("from: 10, to: 99", "from: 1e15, to: 1.0000000000001e15", 3, "over 12 digits"),
        ("is: F / A", "is: 'sum([F] / [A, A])'", 7, "differ in length"),
        ("steps:", f"steps:\n  s: {{is: '[{'1, ' * 50}1]'}}", 6, "over 50 readings"),
        ("title: A rod in tension", "title:", 1, "'title' has no value"),
        ("ask: Find the area., ", "", 10, "'ask' is missing from parts"),
        ("title: ", "title:\u00a0", 2, "no-break space"),
        ("title:", "```yaml\ntitle:", 1, "Delete the ``` lines"),
        ("title:", BOMB + "title:", 5, "too large"),
        ("title: A rod in tension", "title: " + "[" * 50 + "]" * 50, 1, "nests over"),
        ("title: A rod in tension", "title: " + "[" * 100_000, 1, "nest"),
        (
            "parts:",
            "figure: {description: x, picture: ../../secret.png}\nparts:",
            9,
            "outside the problem's bank",
        ),
        ("parts:", "figure: {description: x, picture: /etc/passwd}\nparts:", 9, "not a path within the bank"),
        ("parts:", "figure: {description: x, draw: [{use: ../rod}]}\nparts:", 9, "no piece"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_fault_gets_file_line_and_cause(tmp_path, old, new, line, message):
    assert old in ROD
    with pytest.raises(InputError) as error:
        problem_from(tmp_path, ROD.replace(old, new))
    assert message in str(error.value)
    assert str(error.value).startswith(f"{tmp_path / 'rod.yaml'}, line {line}: ")


def test_a_link_cannot_lead_out_of_the_bank(tmp_path):
    (tmp_path / "bank").mkdir()
    (tmp_path / "secret.png").write_bytes(b"secret")
    try:
        (tmp_path / "bank" / "site.png").symlink_to(tmp_path / "secret.png")
    except OSError:
        pytest.skip("this account may not make links")
    with pytest.raises(InputError, match="outside the problem's bank"):
        problem_from(tmp_path / "bank", ROD + "figure: {description: x, picture: site.png}\n")
    (tmp_path / "secret.yaml").write_text(ROD, encoding="utf-8")
    (tmp_path / "bank" / "linked.yaml").symlink_to(tmp_path / "secret.yaml")
    with pytest.raises(InputError, match="outside the problem's bank"):
        problem_files(tmp_path / "bank")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    text = ROD.replace("A rod in tension", "A café’s rod")
    (tmp_path / "saved.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert (
        load_problem(tmp_path / "saved.yaml", lambda message: None).spec == problem_from(tmp_path, text).spec
    )


def test_yaml_does_not_reinterpret_scalars(tmp_path):
    problem = problem_from(tmp_path, ROD.replace("A rod in tension", "no").replace("step: 0.1", "step: 1e-1"))
    assert (problem.title, problem.spec.inputs["d"].step) == ("no", 0.1)
