"""The body of a response that refuses a request."""

from typing import Any

from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from advisor.case.errors import Problem, printable


class Fault(BaseModel):
    key: str | None = Field(None, description="The dotted key, such as positions.A.bore, if the fault has one.")
    cause: str
    line: int | None = Field(None, description="The line of the request's body.")


class Refusal(BaseModel):
    detail: list[Fault]


REFUSALS: dict[int | str, dict[str, Any]] = {
    413: {"model": Refusal, "description": "The request is too large."},
    422: {"model": Refusal, "description": "Bad input."},
}


def refusal(status: int, *problems: Problem) -> JSONResponse:
    faults = [Fault(key=printable(p.key) if p.key else None, cause=printable(p.cause), line=p.line) for p in problems]
    return JSONResponse(Refusal(detail=faults).model_dump(), status)
