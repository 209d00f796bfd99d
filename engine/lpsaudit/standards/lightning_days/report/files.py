"""The contents of the files of `--out`."""

from collections.abc import Sequence

from lpsaudit.core.writing.console import json_bytes
from lpsaudit.documents.html import html_bytes
from lpsaudit.documents.word import word_bytes
from lpsaudit.standards.lightning_days.report.charts import station_plots
from lpsaudit.standards.lightning_days.report.document import index_document, station_document
from lpsaudit.standards.lightning_days.report.file_names import file_names
from lpsaudit.standards.lightning_days.result_types import CountyOutline, LightningResult


def report_files(results: Sequence[LightningResult], outline: CountyOutline) -> dict[str, bytes]:
    """By file name. The last is the page to open first."""
    station_ids, contents = [result["station"]["id"] for result in results], []
    for result in results:
        document = station_document(result, station_plots(result, outline))
        contents += [json_bytes(result), word_bytes(document), html_bytes(document)]
    if station_ids[0] is not None:
        contents.append(html_bytes(index_document(results)))
    return dict(zip(file_names(station_ids), contents, strict=True))
