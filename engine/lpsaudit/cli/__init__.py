"""The command line: choose the language, then load and run the one command asked for."""

import gc
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pkgutil import iter_modules

import typer

from lpsaudit.cli import commands
from lpsaudit.cli.app import build_command, translate_stock_phrases
from lpsaudit.core.errors import UNUSABLE, InputError, Source, did_you_mean, refusal
from lpsaudit.core.i18n import LANGUAGES, language, t
from lpsaudit.core.version import __version__
from lpsaudit.core.writing.console import abandon, prepare_streams, say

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
            if sys.stdout is None:
                raise refusal("cli.output_closed")
            status = _dispatch(rest)
            sys.stdout.flush()
        except InputError as error:
            return _refuse(str(error))
        except typer.TyperException as error:
            return _refuse(t("cli.usage_error", cause=translate_stock_phrases(error.format_message())))
        except OSError as error:
            return _refuse(_system_error(error))
        return status


def _system_error(error: OSError) -> str:
    """An error that names no file comes from a stream that is already open, such as the standard output."""
    if error.filename is None:
        return t("cli.output_failed", cause=error.strerror)
    return str(refusal("cli.cannot_access", Source(str(error.filename)), cause=error.strerror))


def _refuse(message: str) -> int:
    """The exit status must come out even if the message cannot."""
    with suppress(OSError):
        say(message, error=True)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        abandon(stream)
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
