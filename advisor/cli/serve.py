"""`serve`: the guided session in a browser, and the JSON routes."""

import socket
from contextlib import suppress
from typing import Annotated

import typer

from advisor.case.errors import InputError
from advisor.cli.options import Files, Only, Packs, knowledge_in_force

_HOST = "127.0.0.1"


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    packs: Packs = None,
    files: Files = None,
    only: Only = False,
) -> None:
    """Hold the guided session in a browser on this computer."""
    import uvicorn

    from advisor.interview.interview import Interview
    from advisor.web.app import create_app

    app = create_app(Interview(**knowledge_in_force(packs, files, only)))
    try:
        listener = socket.create_server((_HOST, port))
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (")[0]
        raise InputError(f"port {port} cannot be used: {cause}. Name another with --port") from None
    with listener, suppress(KeyboardInterrupt):
        typer.echo(f"Open http://{_HOST}:{listener.getsockname()[1]}/ in a browser. Ctrl-C stops the server.")
        config = uvicorn.Config(app, log_level="warning", server_header=False, proxy_headers=False, ws="none")
        uvicorn.Server(config).run([listener])
