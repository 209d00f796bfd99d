"""Results as JUnit XML. A `fail` is a failure and an `unknown` an error, so neither shows green."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lpsaudit.auditing.result_types import AuditResult
from lpsaudit.auditing.sentences import doubt_sentence
from lpsaudit.core.errors import InputError
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import printable

OPENING, CLOSING = b"<?xml version='1.0' encoding='utf-8'?>\n<testsuites>\n", b"</testsuites>\n"
"""What stands before and after the suites, so that they can be printed one at a time."""

_TAGS = {"fail": "failure", "unknown": "error", "not_applicable": "skipped"}
_TOTALS = {"failure": "failures", "error": "errors", "skipped": "skipped"}


def result_suite(result: AuditResult) -> bytes:
    suite = _element("testsuite", name=result["station"]["id"])
    for finding in result["findings"]:
        case = _element(
            "testcase", classname=f"{finding['standard']} {finding['clause']}", name=finding["id"]
        )
        suite.append(case)
        status, message = finding["status"], f"{finding['title']}: {finding['message']}"
        if status in _TAGS:
            case.append(detail := _element(_TAGS[status], message=message))
            detail.text = printable(finding["fix"] or "\n".join(map(doubt_sentence, finding["doubts"])))
        elif status == "warn":
            SubElement(case, "system-out").text = printable(f"{t('result.status.warn')}: {message}")
    return _serialized(suite)


def refusal_suite(file: str, error: InputError) -> bytes:
    suite, case = _element("testsuite", name=file), _element("testcase", classname="input", name=file)
    suite.append(case)
    case.append(_element("error", message=str(error)))
    return _serialized(suite)


def _element(tag: str, **attributes: str) -> Element:
    return Element(tag, {name: printable(value) for name, value in attributes.items()})


def _serialized(suite: Element) -> bytes:
    tags = Counter(detail.tag for case in suite for detail in case)
    suite.attrib |= {"tests": str(len(suite)), **{total: str(tags[tag]) for tag, total in _TOTALS.items()}}
    indent(suite, level=1)
    return f"  {tostring(suite, encoding='unicode')}\n".encode()
