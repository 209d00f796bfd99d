"""The command line: choose the language, then load and run the one command asked for."""

import gc
import sys
from collections.abc import Sequence
from importlib import import_module
from pkgutil import iter_modules

import typer

from lpsaudit.cli import commands
from lpsaudit.cli.app import build_command, translate_stock_phrases
from lpsaudit.core.errors import UNUSABLE, InputError, did_you_mean, refusal
from lpsaudit.core.i18n import LANGUAGES, language, t
from lpsaudit.core.version import __version__
from lpsaudit.core.writing.console import prepare_streams, say

COMMANDS = [module.name.replace("_", "-") for module in iter_modules(commands.__path__)]


def run() -> int:
    """The program. It is `main` with the collector set for a process that ends when the command does."""
    # An audit makes many small objects and few cycles; at the default, collecting takes a fifth of its time.
    gc.set_threshold(100_000)
    status = main()
    gc.freeze()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    prepare_streams()
    code, rest = _take_language(sys.argv[1:] if arguments is None else arguments)
    if code not in LANGUAGES:
        say(t("cli.unknown_language", code=code), error=True)
        return UNUSABLE
    with language(code):
        try:
            return _dispatch(rest)
        except InputError as error:
            say(str(error), error=True)
        except typer.TyperException as error:
            say(t("cli.usage_error", cause=translate_stock_phrases(error.format_message())), error=True)
        return UNUSABLE


def _take_language(arguments: Sequence[str]) -> tuple[str, list[str]]:
    """`--lang` may stand anywhere, and must be known before help or an error is worded."""
    code, rest = LANGUAGES[0], []
    words = iter(arguments)
    for word in words:
        if word == "--":
            rest += [word, *words]
        elif word == "--lang":
            code = next(words, "")
        elif word.startswith("--lang="):
            code = word.removeprefix("--lang=")
        else:
            rest.append(word)
    return code, rest


def _dispatch(arguments: list[str]) -> int:
    match arguments:
        case [] | ["-h" | "--help", *_]:
            summaries = "\n".join(f"  {name:<16}{t(f'cli.command.{name}')}" for name in COMMANDS)
            say(t("cli.overview", commands=summaries))
            return 0 if arguments else UNUSABLE
        case ["--version", *_]:
            say(f"lpsaudit {__version__}")
            return 0
    name, *rest = arguments
    if name not in COMMANDS:
        raise refusal("cli.unknown_command", name=name, hint=did_you_mean(name, COMMANDS))
    module = import_module(f"{commands.__name__}.{name.replace('-', '_')}")
    status = build_command(module.app, name).main(rest, f"lpsaudit {name}", standalone_mode=False)
    return int(status or 0)
