"""Where the shipped banks and templates are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries them inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

BANKS = _ROOT / "banks"
TEMPLATES = _ROOT / "templates"
