"""What a figure may take from the bank that it belongs to."""

from typing import Protocol

from quizgen.files.yaml_file import YamlFile


class Assets(Protocol):
    """A bank's pieces and pictures. Both methods raise InputError for a name that it does not have."""

    def piece(self, name: str) -> YamlFile: ...

    def picture(self, name: str) -> bytes: ...
