"""Run lpsaudit or its development tools from this checkout, setting everything up on first use.

    python run.py lpsaudit audit inventories/compliant.yaml
    python run.py pytest -n auto

It needs only Python. Everything is installed into .venv, or into the folder that LPSAUDIT_VENV names.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("LPSAUDIT_VENV") or ROOT / ".venv")
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
OLDEST_PYTHON = (3, 11)


def install(extra: str) -> None:
    """Install the checkout with `extra`, unless that was done for this very pyproject.toml."""
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamps = [ENVIRONMENT / f"installed-{name}" for name in (extra, "dev")]
    if any(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        return
    print(f"Installing into {ENVIRONMENT}; this takes a minute or two, once.", file=sys.stderr)
    if not any(PROGRAMS.glob("pip*")):
        venv.create(ENVIRONMENT, with_pip=True)
    pip = [str(PROGRAMS / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # What pip says goes to stderr, so that `--format json` stays JSON on the first run too.
    if subprocess.call([*pip, "--editable", f".[{extra}]"], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed. Mend what pip reports above, then run this command again.")
    # Chinese Windows reads this link as GBK though pip wrote UTF-8, so a Chinese path must be spelt in ASCII.
    for link in ENVIRONMENT.rglob("site-packages/*lpsaudit.pth"):
        link.write_text(f"import sys; sys.path.append({str(ROOT / 'engine')!a})\n")
    stamps[0].write_text(wanted)


def main() -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("lpsaudit needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    program, *arguments = sys.argv[1:]
    install("all" if program == "lpsaudit" else "dev")
    try:
        return subprocess.call([str(PROGRAMS / program), *arguments])
    except FileNotFoundError:
        sys.exit(f"There is no program {program!r} in {PROGRAMS}. Try: python run.py lpsaudit --help")
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
