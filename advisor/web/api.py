"""The public routes: a case in, its result out."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response

from advisor.case.reader import case_from_text
from advisor.interview.interview import Interview
from advisor.selection import advice
from advisor.selection.result import Result
from advisor.web.refusal import REFUSALS

TAG = "public"
_EXAMPLE = {"speed": "1450 rpm", "life": "20000 h", "positions": {"A": {"bore": "40 mm", "radial_load": "3 kN"}}}
_CASE = {"schema": {"$ref": "#/components/schemas/Case"}, "example": _EXAMPLE}
_DESCRIBED: dict[str, Any] = {
    "response_model": Result,
    "response_description": "The result, also where its status is no_design or fail.",
    "openapi_extra": {"requestBody": {"required": True, "content": {"application/json": _CASE}}},
}


async def _raw_body(request: Request) -> bytes:
    return await request.body()


Body = Annotated[bytes, Depends(_raw_body)]


def routes(interview: Interview) -> APIRouter:
    router = APIRouter(prefix="/api", tags=[TAG], responses=REFUSALS)
    rules, catalogue = interview.rules, interview.catalogue

    @router.post("/advise", operation_id="advise", **_DESCRIBED)
    def advise(body: Body, top: Annotated[int, Query(ge=1, description="How many designs to give.")] = 5) -> Response:
        """Ranked designs that keep whatever the case pins."""
        return _as_json(advice.advise(case_from_text(body), top=top, rules=rules, catalogue=catalogue))

    @router.post("/check", operation_id="check", **_DESCRIBED)
    def check(body: Body) -> Response:
        """A review of the design that the case states; it is the first of `designs`."""
        return _as_json(advice.check(case_from_text(body), rules=rules, catalogue=catalogue))

    return router


def _as_json(result: Result) -> Response:
    return Response(result.to_json(), media_type="application/json")
