"""HTML pages from the templates folder. Whatever a user typed stays text."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from lpsaudit.core.i18n import current_language, listed, pick, t
from lpsaudit.core.resources import TEMPLATES
from lpsaudit.core.version import __version__
from lpsaudit.core.writing.console import printable


def render_page(template: str, /, **values: object) -> bytes:
    """The page `template`, a path under templates/ with forward slashes, in the current language."""
    return _environment().get_template(template).render(values).encode()


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_printable_value,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.globals.update(
        t=t, pick=pick, listed=listed, current_language=current_language, version=__version__
    )
    return environment


def _printable_value(value: object) -> str:
    text = printable(str(value))
    return Markup(text) if isinstance(value, Markup) else text
