"""Opens the listening socket, and serves the page on it with waitress."""

import errno
import logging
import socket
import sys
from ipaddress import ip_address

from lpsaudit.core.errors import refusal
from lpsaudit.rules.model import RuleSet

_HIGHEST_PORT = 65535


def listen(host: str, port: int) -> socket.socket:
    """Bound here, because waitress asks for SO_REUSEADDR, which on Windows takes over a port in use."""
    if not 0 <= port <= _HIGHEST_PORT:
        raise refusal("serve.bad_port", port=port, highest=_HIGHEST_PORT)
    if not host.strip():  # to a socket, no address means every address
        raise refusal("serve.no_host")
    try:
        return _bound(host, port)
    except (OSError, TypeError) as error:  # TypeError: a name that cannot be encoded
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise refusal("serve.port_in_use", port=port) from None
        cause = getattr(error, "strerror", error)
        raise refusal("serve.cannot_listen", host=host, port=port, cause=cause) from None


def address_of(listener: socket.socket) -> str:
    """What to open in a browser on this computer."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def is_exposed(listener: socket.socket) -> bool:
    return not ip_address(listener.getsockname()[0]).is_loopback


def run(listener: socket.socket, host: str, rules: RuleSet) -> None:
    """Serve until Ctrl-C. A browser that connects during the warm-up waits for it."""
    from waitress.server import create_server

    from lpsaudit.web.app import MAX_REQUEST_BYTES, create_app, warm_up
    from lpsaudit.web.guard import Hosts

    app = create_app(rules, Hosts(host, exposed=is_exposed(listener)))
    warm_up(rules)
    logging.getLogger("waitress").setLevel(logging.ERROR)
    create_server(
        app,
        sockets=[listener],
        ident="lpsaudit",
        max_request_body_size=MAX_REQUEST_BYTES,
        # Past these sizes waitress would move a body to a temporary file.
        inbuf_overflow=sys.maxsize,
        outbuf_overflow=sys.maxsize,
    ).run()


def _bound(host: str, port: int) -> socket.socket:
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    try:
        # Elsewhere SO_REUSEADDR only lets a restart have its port back at once.
        listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        listener.bind((host, port))
        listener.listen()
    except BaseException:
        listener.close()
        raise
    return listener
