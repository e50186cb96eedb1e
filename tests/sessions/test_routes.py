"""The JSON routes and the guards, on a server that the tests start."""

import json
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor

import httpx
import jsonschema
import pytest
from sessions_support import COMMAND, MACHINES, PATIENCE, case_file

import advisor
from advisor.case.errors import InputError
from advisor.case.reader import case_to_data

BEARING = {"speed": "1450 rpm", "life": "20000 h", "positions": {"A": {"bore": "40 mm", "radial_load": "3 kN"}}}
REVIEW = {
    "speed": "1000 rpm",
    "positions": {"A": {"radial_load": "3 kN", "bearing": {"designation": "6208", "C": "30 kN"}}},
}


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as client:
        yield client


def test_check_rates_the_stated_bearing(client):
    position = client.post("/api/check", json=REVIEW).json()["designs"][0]["positions"]["A"]
    assert position["L10_Mrev"] == pytest.approx((30 / 3) ** 3)


def test_concurrent_users_get_their_own_answers(client):
    cases = [advisor.load_case(case_file(name)) for name in MACHINES]
    expected = [advisor.advise(case, top=2).to_json() for case in cases]
    with ThreadPoolExecutor(8) as users:
        found = users.map(lambda case: client.post("/api/advise?top=2", json=case_to_data(case)).text, cases * 2)
    assert [one == other for one, other in zip(found, expected * 2, strict=True)] == [True] * 16


@pytest.mark.parametrize(
    ("route", "body", "key", "cause"),
    [
        ("advise", json.dumps(BEARING | {"sped": 1}), "sped", "speed"),
        ("advise", json.dumps(BEARING | {"axial_load": 500}), "axial_load", "needs its unit"),
        ("advise", json.dumps(BEARING | {"speed": float("nan")}), "speed", "NaN"),
        ("advise", json.dumps(BEARING | {"machine": "\ud800"}) + "}", None, ""),
        ("check", json.dumps(BEARING), "positions.A.bearing", "designation"),
        ("advise?top=0", json.dumps(BEARING), "top", "1"),
        ("advise", "", None, "nothing in it"),
        ("advise", '"scenarios/advice/small-motor.yaml"', None, "keys with values"),
        ("advise", "[" * 5000, None, ""),
    ],
)
def test_bad_input_gets_422_with_key_and_cause(client, route, body, key, cause):
    response = client.post(f"/api/{route}", content=body)
    assert response.status_code == 422
    fault = response.json()["detail"][0]
    assert key in (None, fault["key"])
    assert fault["cause"]
    assert cause in fault["cause"]


@pytest.mark.parametrize(
    ("route", "body"),
    [
        ("step", {"session": "speed: ["}),
        ("step", {"question": "speed", "reply": {"values": {"speed": 3}}}),
        ("step", {"changes": {"positions.A.colour": "red"}}),
        ("motive", {"question": "colour"}),
        ("why", {"subjects": ["n999999"]}),
        ("why-not", {"subjects": ["wooden"]}),
        ("report", {"format": "docx"}),
    ],
)
def test_the_routes_of_the_page_refuse_alike(client, route, body):
    response = client.post(f"/page/{route}", json=body)
    assert response.status_code == 422
    assert response.json()["detail"][0]["cause"]


def test_other_hosts_and_other_sites_are_refused(client):
    assert client.get("/", headers={"Host": "localhost:8000"}).status_code == 200
    assert client.get("/", headers={"Host": "localhost.example"}).status_code == 400
    assert client.post("/api/check", json=REVIEW, headers={"Origin": "http://shop.example"}).status_code == 403


def test_a_large_request_is_refused_with_or_without_its_length(client):
    assert client.post("/api/advise", content=b" " * 2_000_001).status_code == 413
    assert client.post("/api/advise", content=iter([b" " * 1_000_001] * 2)).status_code == 413


def test_only_the_assets_are_served_and_they_name_no_other_site(client):
    assert client.get("/static/..%2Fapp.py").status_code == client.get("/static/app.py").status_code == 404
    assert client.get("/docs").status_code == 404
    home = client.get("/")
    assert "default-src 'self'" in home.headers["content-security-policy"]
    assert all(client.get(path).status_code == 200 for path in re.findall(r'(?:src|href)="([^"]*)"', home.text))


def test_the_openapi_description_fits_what_goes_in_and_out(client):
    described = client.get("/openapi.json").json()
    public = {path for path, methods in described["paths"].items() if not methods["post"].get("x-internal")}
    assert public == {"/api/advise", "/api/check"}
    operation = described["paths"]["/api/advise"]["post"]

    def validate(data, part):
        jsonschema.validate(
            data, part["content"]["application/json"]["schema"] | {"components": described["components"]}
        )

    validate(BEARING, operation["requestBody"])
    validate(client.post("/api/advise?top=1", json=BEARING).json(), operation["responses"]["200"])
    validate(client.post("/api/advise", json={}).json(), operation["responses"]["422"])
    with pytest.raises(jsonschema.ValidationError):
        validate(BEARING | {"shock": "often"}, operation["requestBody"])


def test_without_typst_a_pdf_is_refused_with_the_remedy(interview, monkeypatch):
    from advisor.web.page import PageReport, routes

    monkeypatch.setattr("advisor.report.writers.pdf.find_spec", lambda name: None)
    report = next(route.endpoint for route in routes(interview).routes if route.path == "/page/report")
    with pytest.raises(InputError, match=r"bearing-advisor\[pdf\]"):
        report(PageReport(format="pdf"))


def test_a_pack_of_rules_is_in_force(serving, tmp_path):
    rule = {"id": "ours.rollers", "then": {"exclude": {"types": {"rolling": "ball"}}}, "because": "We stock rollers."}
    (tmp_path / "ours.yaml").write_text(json.dumps([rule | {"source": "judgement"}]))
    with serving("--rules", str(tmp_path)) as url:
        result = httpx.post(f"{url}/api/advise", json=BEARING, timeout=PATIENCE, trust_env=False).json()
    assert "roller" in result["designs"][0]["positions"]["A"]["type"]


def test_a_port_in_use_is_bad_input(address):
    port = address.rpartition(":")[2]
    done = subprocess.run([*COMMAND, "serve", "--port", port], capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 2
    assert f"port {port} cannot be used" in done.stderr
