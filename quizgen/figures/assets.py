"""What a figure may take from the bank that it belongs to."""

from typing import Protocol

from quizgen.files.yaml_file import YamlFile


class Assets(Protocol):
    """Both methods raise InputError for a name that the bank does not have."""

    def piece(self, name: str) -> YamlFile: ...

    def picture(self, name: str) -> bytes: ...
