"""`lpsaudit serve`."""

import sys
import threading
from contextlib import suppress
from typing import Annotated

import typer

from lpsaudit.cli.app import RulesOption, new_app
from lpsaudit.core.extras import require_extra
from lpsaudit.core.i18n import t
from lpsaudit.core.writing.console import say

app = new_app()


@app.command()
def serve(
    port: Annotated[int, typer.Option("--port", metavar="N", help="serve.option.port")] = 8765,
    host: Annotated[str, typer.Option("--host", metavar="ADDRESS", help="serve.option.host")] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="serve.option.no_browser")] = False,
    rules: RulesOption = None,
) -> int:
    require_extra("web")
    with suppress(KeyboardInterrupt):
        import webbrowser

        from lpsaudit.standards.rulebook import load_rules
        from lpsaudit.web.server import address_of, is_exposed, listen, run

        with listen(host, port) as listener:
            rule_set, address = load_rules(rules or ()), address_of(listener)
            say(t("serve.listening", address=address))
            if is_exposed(listener):
                say(t("serve.exposed", host=host), error=True)
            sys.stdout.flush()
            if not no_browser:  # some browsers hold up the call until they are closed
                threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
            run(listener, host, rule_set)
    return 0
