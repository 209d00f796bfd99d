"""Typer in two languages. A command's and an option's `help` is a catalogue key."""

import os
import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperGroup

from lpsaudit.core.i18n import catalogue, current_language, t

_BROKEN_PIPE = 141


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


FormatOption = Annotated[Format, typer.Option("--format", help="cli.option.format")]
ForceOption = Annotated[bool, typer.Option("--force", help="cli.option.force")]
RulesOption = Annotated[list[Path] | None, typer.Option("--rules", metavar="DIR", help="cli.option.rules")]


def new_app() -> typer.Typer:
    """An app for one module of `commands`. With several commands it is a group, as `rules` is."""
    return typer.Typer(
        add_completion=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def build_command(app: typer.Typer, name: str) -> Any:
    """The runnable form of `app`, worded in the current language."""
    app.info.cls = _Group
    for registered in app.registered_commands:
        registered.cls = _Command
    command: Any = typer.main.get_command(app)
    command.help = command.help or f"cli.command.{name}"
    for each in (command, *getattr(command, "commands", {}).values()):
        each.help = t(each.help)
        each.epilog = t("cli.epilog")
        for parameter in each.params:
            parameter.help = t(parameter.help)
    return command


def translate_stock_phrases(text: str) -> str:
    """Typer's own words ("Usage:", "Missing argument") come in English only."""
    if current_language() == "en":
        return text
    for phrase in catalogue("typer").values():
        text = re.sub(phrase["en"], phrase[current_language()], text)
    return text


class _Command(TyperCommand):
    def invoke(self, ctx: Any) -> Any:
        try:
            status = super().invoke(ctx)
            sys.stdout.flush()
        except BrokenPipeError:
            # The reader has gone, as `head` does. Typer would exit with 1, which here is a verdict.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return _BROKEN_PIPE
        return status

    def get_help(self, ctx: Any) -> str:
        return translate_stock_phrases(super().get_help(ctx))


class _Group(TyperGroup):
    def get_help(self, ctx: Any) -> str:
        return translate_stock_phrases(super().get_help(ctx))
