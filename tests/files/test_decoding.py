import pytest

from quizgen.errors import InputError
from quizgen.files.decoding import decode, read_text

TEXT = "id,name\n1,Łukasz 李明\n"


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_in_any_form(mark, end, codec):
    assert decode((mark + TEXT.replace("\n", end)).encode(codec), "a.csv", pytest.fail) == TEXT


@pytest.mark.parametrize(
    ("codec", "words"),
    [
        ("cp1252", "José Müller"),
        ("cp1252", "Zoë O’Brien,45 kN/m²,30°,75 µm"),
        ("mac_roman", "José Müller"),
        ("cp1250", "Łukasz Wałęsa"),
        ("gb18030", "张伟明,王芳,李娜"),
        ("cp950", "陳怡君,林志明"),
        ("cp932", "佐藤 花子,鈴木 太郎"),
        ("cp949", "김민수,이서연"),
        ("cp1251", "Иван Петров,Мария Смирнова,Алексей Кузнецов"),
    ],
)
def test_a_guessed_code_page_is_announced_with_a_sample(codec, words):
    warnings = []
    assert decode(f"id,name\n1,{words}\n".encode(codec), "a.csv", warnings.append).endswith(f"{words}\n")
    assert len(warnings) == 1
    assert f"line 2 has '{words[:3]}" in warnings[0]


def test_one_legacy_line_does_not_spoil_the_others():
    assert decode("Łukasz\n".encode() + "José\n".encode("cp1252"), "a", [].append) == "Łukasz\nJosé\n"


def test_one_stray_byte_does_not_spoil_its_line():
    assert decode("Łukasz Wałęsa Иван Jos".encode() + b"\xe9", "a", [].append) == "Łukasz Wałęsa Иван José"


def test_a_given_encoding_needs_no_guess():
    assert decode("Şule".encode("cp1254"), "a.csv", pytest.fail, "cp1254") == "Şule"


@pytest.mark.parametrize(
    ("content", "encoding", "message"),
    [
        (b"a\nJos\xe9", None, "line 2: the text is not valid UTF-8"),
        (b"\x89PNG\r\n\x1a\n\0\0", None, "not a text file"),
        (b"abc", "klingon", "not a known encoding"),
        (b"a" * 2001, None, "limit of 2 kB"),
    ],
)
def test_refusals(tmp_path, content, encoding, message):
    (tmp_path / "a").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read_text(tmp_path / "a", 2000, encoding=encoding)


@pytest.mark.parametrize(("name", "message"), [("missing", "no such file"), (".", "a folder")])
def test_what_is_not_a_file(tmp_path, name, message):
    with pytest.raises(InputError, match=message):
        read_text(tmp_path / name, 100)
