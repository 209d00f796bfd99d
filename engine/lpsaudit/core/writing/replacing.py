"""Replacing several files together, so that a new one never stands beside an old one."""

import errno
import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from secrets import token_hex

from lpsaudit.core.errors import InputError, Source, refusal

_MESSAGES = {
    **dict.fromkeys((errno.ENOSPC, errno.EDQUOT, errno.EFBIG), "common.disk_full"),
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EBUSY), "common.locked"),
    errno.ENAMETOOLONG: "common.name_too_long",
}


def write_error(error: OSError, source: Source | None) -> InputError:
    """The system's refusal, with the mend that suits its cause."""
    return refusal(_MESSAGES.get(error.errno or 0, "common.cannot_write"), source, cause=error.strerror)


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise write_error(error, Source(str(path))) from error


def replace_together(contents: Mapping[Path, bytes | None]) -> None:
    """Give each path its content, or with None remove it. On any failure, all are left as they were.

    Every old file is moved aside before the first new one is moved in. So even a run that is killed leaves
    only old files or only new ones. The first path is the last to go and the first to come. Missing folders
    are made.
    """
    with ExitStack() as clean_up:
        drafts = {path: _draft(path, data, clean_up) for path, data in contents.items() if data is not None}
        old = [path for path in contents if _is_replaceable(path)]
        if len(contents) == len(drafts) == 1:
            old = []  # one file is replaced in one step, and is never missing
        aside = {path: _temporary(path) for path in reversed(old)}
        with ExitStack() as undo:
            for source, target in (*aside.items(), *((draft, path) for path, draft in drafts.items())):
                # On Windows, this is where a file that another program has open is refused.
                with writing_to(source if source in aside else target):
                    source.replace(target)
                undo.callback(_move_back, target, source)
            undo.pop_all()
        for path in aside.values():
            _remove(path)


def _draft(path: Path, content: bytes, clean_up: ExitStack) -> Path:
    draft = _temporary(path)
    clean_up.callback(_remove, draft)
    with writing_to(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())  # a full network drive may say so only now
    return draft


def _is_replaceable(path: Path) -> bool:
    """False if nothing is there. A folder, or a file that is read-only or locked, is refused."""
    with writing_to(path), suppress(FileNotFoundError):
        path.open("r+b").close()
        return True
    return False


def _temporary(path: Path) -> Path:
    return path.parent / f".{token_hex(8)}.part"


def _move_back(target: Path, source: Path) -> None:
    with suppress(OSError):
        target.replace(source)


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
