"""What every request passes: it is for this computer, from no other site's page, and of a sensible size."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from advisor.case.documents import MAX_BYTES
from advisor.case.errors import Problem
from advisor.case.files import MEGABYTE
from advisor.web.refusal import refusal

_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        respond: ASGIApp = self._app
        if not _OWN_HOST.fullmatch(host):
            respond = refusal(400, Problem("this server answers to 127.0.0.1 and localhost only", "Host"))
        elif headers.get("origin", f"http://{host}").lower() != f"http://{host}":
            respond = refusal(403, Problem("the pages of other sites may not use this server", "Origin"))
        elif (body := await _body(headers, receive)) is None:
            respond = refusal(413, Problem(f"the request is larger than the limit of {MAX_BYTES / MEGABYTE:g} MB"))
        else:
            receive = _replaying(body, receive)
        await respond(scope, receive, send_with_headers)


async def _body(headers: Headers, receive: Receive) -> bytes | None:
    """None if it is too large, whether or not its length was declared."""
    declared = headers.get("content-length", "")
    if declared.isdecimal() and (len(declared) > 18 or int(declared) > MAX_BYTES):
        return None
    body = bytearray()
    while True:
        message = await receive()
        body += message.get("body", b"")
        if len(body) > MAX_BYTES:
            return None
        if not message.get("more_body"):
            return bytes(body)


def _replaying(body: bytes, receive: Receive) -> Receive:
    unread: list[Message] = [{"type": "http.request", "body": body}]

    async def replay() -> Message:
        return unread.pop() if unread else await receive()

    return replay
