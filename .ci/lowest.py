"""Print pip constraints that hold each dependency of the product to the lowest version that it declares."""

import re
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
extras = (each for name, own in project["optional-dependencies"].items() if name != "dev" for each in own)
for requirement in (*project["dependencies"], *extras):
    if lowest := re.match(r"([\w.-]+)>=([\w.]+)", requirement):
        print("==".join(lowest.groups()))
