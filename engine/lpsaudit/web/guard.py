"""Keeps other web sites, open in the same browser, away from this server."""

import re
import socket
from dataclasses import dataclass
from ipaddress import ip_address

HEADERS = {
    # The report's tables and figures carry style attributes. Script is never inline.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d+)?", re.ASCII)


@dataclass(frozen=True)
class Hosts:
    """The names that a request may address the server by. This stops DNS rebinding, which needs a name."""

    own: str = "localhost"
    exposed: bool = False

    def admit(self, host: str, origin: str | None) -> bool:
        """Whether a request with these Host and Origin headers comes from our own page, or from none."""
        match = _HOST.fullmatch(host.lower())
        if not match or origin not in (None, f"http://{host}"):
            return False
        name = match[1] or match[2]
        try:
            return ip_address(name).is_loopback or self.exposed
        except ValueError:
            names = ["localhost", self.own, *([socket.gethostname()] if self.exposed else [])]
            return name in map(str.lower, names)
