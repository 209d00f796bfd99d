"""Writing files whole or not at all, and never over a user's file unasked."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from secrets import token_hex

from lpsaudit.core.errors import InputError, Problem, Source, refusal
from lpsaudit.core.i18n import t


def refuse_existing(paths: Iterable[Path]) -> None:
    """Raise if any of `paths` exists. Long jobs call this first, so that they do not fail at the end."""
    taken = [Problem(t("common.file_exists"), Source(str(path))) for path in paths if path.exists()]
    if taken:
        raise InputError(*taken)


def write_files(contents: Mapping[Path, bytes], *, overwrite: bool) -> None:
    """Write every file beside its place first, then move them all in. Missing folders are made."""
    if not overwrite:
        refuse_existing(contents)
    drafts = {path: path.parent / f".{token_hex(8)}.part" for path in contents}
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(contents[path])
            if path.exists():
                # Windows locks a file that Excel or Word has open: find out before any file is replaced.
                path.open("r+b").close()
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise refusal("common.cannot_write", Source(str(path)), cause=error.strerror) from error
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
