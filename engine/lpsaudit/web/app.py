"""The routes. docs/web.md lists them."""

import io
from typing import IO, Any
from urllib.parse import quote

from flask import Flask, Request, Response, abort, jsonify, request
from werkzeug.exceptions import HTTPException

from lpsaudit.auditing.followup.stored import MAX_RESULT_BYTES
from lpsaudit.core.errors import InputError, refusal
from lpsaudit.core.i18n import LANGUAGES, current_language, language, t
from lpsaudit.core.reading.limits import MAX_FILE_BYTES
from lpsaudit.core.resources import INVENTORIES, TEMPLATES
from lpsaudit.documents.pages import render_page
from lpsaudit.inventory.form_contents import type_field
from lpsaudit.inventory.load import SUFFIXES
from lpsaudit.rules.model import RuleSet
from lpsaudit.web.downloads import DOWNLOADS, EXAMPLES, FORMS, download, form
from lpsaudit.web.edited_inventory import EditedInventory, NamedFile, read_edits
from lpsaudit.web.findings import FindingFilter
from lpsaudit.web.guard import HEADERS, Hosts
from lpsaudit.web.parts import PARTS, problems_html
from lpsaudit.web.rule_browser import rules_html

_MAX_EDIT_BYTES = 2**20
MAX_REQUEST_BYTES = MAX_FILE_BYTES + MAX_RESULT_BYTES + 2 * _MAX_EDIT_BYTES

_HTTP_ERRORS = {403: "web.error.foreign", 404: "web.error.not_found", 413: "web.error.too_large"}


class _MemoryRequest(Request):
    def _get_file_stream(self, *args: Any, **kwargs: Any) -> IO[bytes]:
        """Werkzeug would put a large upload in a temporary file."""
        return io.BytesIO()


class _App(Flask):
    request_class = _MemoryRequest

    def __init__(self) -> None:
        super().__init__(__name__, static_folder=None)
        self.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES, MAX_FORM_MEMORY_SIZE=_MAX_EDIT_BYTES)
        self._language = current_language()

    def full_dispatch_request(self, *args: Any) -> Response:
        """In the language that `?lang=` asks for, or else that of the command line."""
        asked = request.args.get("lang")
        with language(asked if asked in LANGUAGES else self._language):
            return super().full_dispatch_request(*args)


def create_app(rules: RuleSet, hosts: Hosts) -> Flask:
    app = _App()
    _guard(app, hosts)
    _explain_errors(app)
    app.add_url_rule("/", view_func=_page)
    app.add_url_rule("/scripts/<name>.js", view_func=_script)
    app.add_url_rule(f"/examples/<any{tuple(EXAMPLES)}:name>.yaml", view_func=_example)

    @app.get(f"/forms/<any{tuple(FORMS)}:kind>.xlsx")
    def forms(kind: str) -> Response:
        return _attachment(form(kind, request.args.get("type"), rules.schema))

    @app.get("/rules")
    def rule_browser() -> bytes:
        return rules_html(rules)

    @app.post("/audit")
    def audit() -> Response:
        edited, wanted, names = _edited_inventory(rules), _filter(), request.form.getlist("part")
        if not PARTS.keys() >= set(names):
            abort(400)
        parts = {name: PARTS[name](edited, wanted) for name in names}
        return jsonify(verdict=edited.audit.verdict, changes=len(edited.changes), parts=parts)

    @app.post("/downloads/<kind>.<suffix>")
    def downloads(kind: str, suffix: str) -> Response:
        if suffix not in DOWNLOADS.get(kind, ()):
            abort(404)
        return _attachment(download(_edited_inventory(rules), kind, suffix))

    return app


def warm_up(rules: RuleSet) -> None:
    """Load the templates and the font now, so that the first edit is as quick as the second."""
    edited = EditedInventory(rules, NamedFile("compliant.yaml", _example_bytes("compliant")))
    for name in ("verdict", "findings", "drawing"):
        PARTS[name](edited, FindingFilter())


def _guard(app: Flask, hosts: Hosts) -> None:
    @app.before_request
    def refuse_other_sites() -> None:
        if not hosts.admit(request.headers.get("Host", ""), request.headers.get("Origin")):
            abort(403)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(HEADERS)
        return response


def _explain_errors(app: Flask) -> None:
    def respond(error: InputError, status: int) -> tuple[Response, int]:
        return jsonify(errors=[each.message for each in error.problems], html=problems_html(error)), status

    @app.errorhandler(InputError)
    def unusable(error: InputError) -> tuple[Response, int]:
        return respond(error, 422)

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> tuple[Response, int]:
        status = error.code or 400
        key = _HTTP_ERRORS.get(status, "web.error.bad_request")
        return respond(refusal(key, limit=MAX_FILE_BYTES // 2**20), status)

    @app.errorhandler(Exception)
    def crashed(error: Exception) -> tuple[Response, int]:
        app.logger.error("%s %s", request.method, request.path, exc_info=error)
        return respond(refusal("web.error.crashed"), 500)


def _page() -> bytes:
    limits = {"file": MAX_FILE_BYTES, "result": MAX_RESULT_BYTES}
    return render_page(
        "web/page.html.j2",
        types=type_field().choices,
        examples=EXAMPLES,
        downloads=DOWNLOADS,
        suffixes=",".join(SUFFIXES),
        limits={kind: (size, t("reading.too_large", limit=size // 2**20)) for kind, size in limits.items()},
    )


def _script(name: str) -> Response:
    scripts = {path.stem: path for path in (TEMPLATES / "web" / "scripts").glob("*.js")}
    if name not in scripts:
        abort(404)
    # The type is not guessed: the Windows registry often has a wrong one, and a module would be refused.
    return Response(scripts[name].read_bytes(), mimetype="text/javascript")


def _example(name: str) -> Response:
    return _attachment(NamedFile(f"{name}.yaml", _example_bytes(name)))


def _example_bytes(name: str) -> bytes:
    return (INVENTORIES / f"{name}.yaml").read_bytes()


def _attachment(file: NamedFile) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(file.name, safe='')}"
    return Response(
        file.data, mimetype="application/octet-stream", headers={"Content-Disposition": disposition}
    )


def _edited_inventory(rules: RuleSet) -> EditedInventory:
    uploads = {key: NamedFile(file.filename or "", file.read()) for key, file in request.files.items()}
    if "file" not in uploads:
        abort(400)
    return EditedInventory(
        rules, uploads["file"], read_edits(request.form.get("edits", "[]")), uploads.get("previous")
    )


def _filter() -> FindingFilter:
    fields = request.form
    chapter, place, text = (fields.get(name, "") for name in ("chapter", "place", "text"))
    return FindingFilter(fields.getlist("status"), chapter, place, text, max(fields.get("pages", 1, int), 1))
