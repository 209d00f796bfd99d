"""Optional dependencies."""

from importlib.util import find_spec

from lpsaudit.core.errors import refusal

_MODULES = {
    "cad": ("ezdxf",),
    "lightning": ("polars", "pyproj"),
    "terrain": ("rasterio",),
    "web": ("flask", "waitress"),
}


def require_extra(extra: str) -> None:
    """Say how to install an extra that is missing. Call it before importing what needs the extra."""
    for module in _MODULES[extra]:
        if find_spec(module) is None:
            raise refusal("common.missing_extra", module=module, extra=extra)
