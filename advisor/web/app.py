"""Puts the routes together, with their guards and their OpenAPI description."""

from importlib.metadata import version
from importlib.resources import files
from typing import Any

from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.exceptions import RequestValidationError

from advisor.case.errors import InputError, Problem
from advisor.case.models import Case
from advisor.interview.interview import Interview
from advisor.web import api, page
from advisor.web.guards import Guards
from advisor.web.refusal import refusal

_MEDIA = {"html": "text/html", "css": "text/css", "js": "text/javascript", "svg": "image/svg+xml"}
_TAGS = [
    {"name": api.TAG, "description": "Stable: later versions add keys, and change none."},
    {"name": page.TAG, "description": "These serve the advisor's own page, and may change with any version."},
]


def create_app(interview: Interview) -> FastAPI:
    # FastAPI's own documentation pages load their scripts from the internet, so they are off.
    app = FastAPI(
        title="Bearing advisor",
        version=version("bearing-advisor"),
        docs_url=None,
        redoc_url=None,
        openapi_tags=_TAGS,
        redirect_slashes=False,
    )
    app.add_middleware(Guards)
    app.include_router(api.routes(interview))
    app.include_router(page.routes(interview))
    _serve_assets(app)
    _describe_the_case(app)

    @app.exception_handler(InputError)
    def bad_input(_: Request, error: InputError) -> Response:
        return refusal(422, *error.problems)

    @app.exception_handler(RequestValidationError)
    def bad_request(_: Request, error: RequestValidationError) -> Response:
        return refusal(422, *(Problem(each["msg"], ".".join(map(str, each["loc"][1:]))) for each in error.errors()))

    return app


def _serve_assets(app: FastAPI) -> None:
    """They are read once, so a request can only pick among them."""
    assets = {
        file.name: (file.read_bytes(), _MEDIA[suffix])
        for file in files("advisor.web").joinpath("static").iterdir()
        if (suffix := file.name.rpartition(".")[2]) in _MEDIA
    }

    @app.get("/static/{name}", include_in_schema=False)
    async def asset(name: str) -> Response:
        if name not in assets:
            raise HTTPException(404)
        content, media_type = assets[name]
        return Response(content, media_type=media_type)

    @app.get("/", include_in_schema=False)
    async def home() -> Response:
        return await asset("index.html")


def _describe_the_case(app: FastAPI) -> None:
    """The routes read the case themselves, to name the line of a fault, so FastAPI does not know its schema."""
    described = app.openapi

    def with_case() -> dict[str, Any]:
        description = described()
        schemas = description["components"]["schemas"]
        if "Case" not in schemas:
            case = Case.model_json_schema(ref_template="#/components/schemas/Case{model}")
            schemas |= {f"Case{name}": part for name, part in case.pop("$defs").items()} | {"Case": case}
            schemas["CaseLife"] = {"type": ["string", "number"], "examples": ["20000 h", "500 Mrev", "200000 km"]}
            schemas["CaseBearing"]["type"] = ["object", "string", "number"]  # text alone is a designation
        return description

    app.openapi = with_case  # type: ignore[method-assign]
