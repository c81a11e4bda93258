"""A group whose commands are imported only when they are needed."""

from collections.abc import Mapping
from importlib import import_module
from typing import ClassVar

import click

from quizgen.errors import suggest


class LazyGroup(click.Group):
    """The command `a-b` is `a_b_command` in the module of this package that `modules` names."""

    modules: ClassVar[Mapping[str, str]]
    noun: ClassVar[str] = "command"

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.modules)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.modules:
            if ctx.resilient_parsing:
                return None
            ctx.fail(f"There is no {self.noun} '{cmd_name}'. {suggest(cmd_name, self.modules)}")
        module = import_module(f"quizgen.cli.{self.modules[cmd_name]}")
        command: click.Command = getattr(module, f"{cmd_name.replace('-', '_')}_command")
        return command
