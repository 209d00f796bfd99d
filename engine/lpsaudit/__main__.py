import sys

from lpsaudit.cli import run

if __name__ == "__main__":
    sys.exit(run())
