"""Reads one side of a comparison: a stored result is checked, and an inventory is audited."""

import json
import math
from collections import Counter
from pathlib import Path
from typing import Any, cast

from lpsaudit.auditing.audit import Audit
from lpsaudit.auditing.result import build_result
from lpsaudit.auditing.result_types import FORMAT, AuditResult
from lpsaudit.auditing.verdict import Verdict
from lpsaudit.core.errors import Source, refusal
from lpsaudit.core.reading.limits import MAX_FILE_BYTES
from lpsaudit.core.reading.text import check_size, decode, read_bytes
from lpsaudit.core.resources import schema_validator
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.rules.model import RuleSet, Status

MAX_RESULT_BYTES = 256 * 2**20
"""A result is some twenty times as long as its inventory."""
_QUOTED_LENGTH = 120


def load_result(path: Path, rules: RuleSet) -> AuditResult:
    """`rules` are for an inventory. A stored result stays as it was judged."""
    return parse_result(read_bytes(path, _size_limit(str(path))), str(path), path.absolute().parent, rules)


def parse_result(data: bytes, file: str, folder: Path | None, rules: RuleSet) -> AuditResult:
    """As `load_result`, from bytes. `folder` is None for an upload."""
    check_size(data, file, _size_limit(file))
    if _is_json(file):
        source, text = Source(file), decode(data, file)
        if '"verdict"' in text and _is_result(parsed := _parsed(text, source)):
            return _checked(parsed, source)
    return build_result(Audit(parse_inventory(data, file, folder, rules.schema), rules))


def _is_json(file: str) -> bool:
    return Path(file).suffix.lower() == ".json"


def _size_limit(file: str) -> int:
    return MAX_RESULT_BYTES if _is_json(file) else MAX_FILE_BYTES


def _parsed(text: str, source: Source) -> Any:
    try:
        parsed = json.loads(text, parse_constant=_finite, parse_float=_finite)
        json.dumps(parsed, ensure_ascii=False).encode()  # half a surrogate pair could not be written again
    except (ValueError, RecursionError) as error:
        raise refusal("followup.not_json", source._replace(line=getattr(error, "lineno", None))) from None
    return parsed


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number


def _is_result(parsed: object) -> bool:
    return not isinstance(parsed, dict) or "verdict" in parsed or "findings" in parsed


def _checked(result: Any, source: Source) -> AuditResult:
    if isinstance(result, list):
        if len(result) != 1:
            raise refusal("followup.several", source)
        [result] = result
    if isinstance(result, dict) and isinstance(result.get("format"), int) and result["format"] > FORMAT:
        raise refusal("followup.newer_format", source, format=result["format"], known=FORMAT)
    if fault := next(schema_validator("result").iter_errors(result), None):
        raise refusal(
            "followup.invalid", source, field=fault.json_path, cause=fault.message[-_QUOTED_LENGTH:]
        )
    if not _counts_match(result):
        raise refusal("followup.altered", source)
    return cast("AuditResult", result)


def _counts_match(result: AuditResult) -> bool:
    """Whether the verdict and counts fit the findings. One that was edited by hand could read as closed."""
    found = Counter(Status(finding["status"]) for finding in result["findings"])
    counts = {status.value: found[status] for status in Status}
    return result["counts"] == counts and result["verdict"] == Verdict.of(found)
