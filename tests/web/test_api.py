import json
import random
from concurrent.futures import ThreadPoolExecutor

import pytest
from jsonschema import Draft202012Validator

import configurator

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"


def faulty_fields(response):
    assert (response.status_code, response.json()["verdict"]) == (422, "invalid")
    return [error["field"] for error in response.json()["errors"]]


def test_select_gives_the_librarys_json(server, drive):
    answer = server.post("/api/select", json=drive).json()
    assert answer["order_code"] == CODE
    assert answer["candidates"][0]["values"]["required_torque_nm"] == 9550 * 30 / 250 * 1.25
    assert answer == configurator.select(drive).to_dict()


def test_a_rejection_is_an_answer_and_no_error(server, drive):
    response = server.post("/api/check", json=drive | {"order_code": "GEAREX FA 15"})
    assert (response.status_code, response.json()["verdict"]) == (200, "rejected")
    assert response.json()["alternatives"][0]["order_code"] == CODE


@pytest.mark.parametrize("key", ["order_code", "code"])
def test_decode(server, key):
    answer = server.post("/api/decode", json={key: CODE}).json()
    assert (answer["spec"]["size"], answer["spec"]["shaft1_mm"]) == ("20", 70)
    assert answer == configurator.decode(CODE).to_dict()


@pytest.mark.parametrize(
    "body", [{}, {"code": 5}, {"code": ""}, {"code": "no code"}, {"code": CODE, "order_code": CODE}]
)
def test_decode_needs_one_code(server, body):
    assert faulty_fields(server.post("/api/decode", json=body)) == ["order_code"]


def test_options_reach_the_library(server, drive):
    spec = drive | {"speed_rpm": "1.480", "power_kw": "40 hp"}
    assert faulty_fields(server.post("/api/select", json=spec)) == ["speed_rpm"]
    answer = server.post("/api/select?decimal=comma&rank=torque&lang=de", json=spec).json()
    assert answer["spec"]["speed_rpm"] == 1480
    assert answer == configurator.select(spec, decimal=",", rank="torque").to_dict("de")


@pytest.mark.parametrize("query", ["rank=price", "lang=xx", "atex_zone=1", "rank=mass&rank=mass"])
def test_no_parameter_is_dropped(server, drive, query):
    assert faulty_fields(server.post(f"/api/select?{query}", json=drive)) == [query.split("=")[0]]


@pytest.mark.parametrize("route", ["select", "check"])
@pytest.mark.parametrize(
    ("body", "field"),
    [
        (b'{"power_kw": -1}', "power_kw"),
        (b'{"atex_zoen": 1}', "atex_zoen"),
        (b'{"atex_zone": 1, "atex_zone": null}', "atex_zone"),
        (b'{"power_kw": NaN}', "power_kw"),
        (b'{"power_kw": -Infinity}', "power_kw"),
        (b'{"power_kw": 1e999}', "power_kw"),
        (b'{"power_kw": true}', "power_kw"),
        (b'{"power_kw": {"value": 30}}', "power_kw"),
        (b'{"id": NaN}', "id"),
        (rb'{"id": "\ud800"}', "id"),
        (rb'{"a\udfff": 1}', "a?"),
        pytest.param(b'{"size": ' + b"[" * 500 + b"]" * 500 + b"}", "size", id="nested"),
        pytest.param(b'{"power_kw": 1' + b"0" * 400 + b"}", "power_kw", id="long number"),
    ],
)
def test_bad_values_are_422_with_their_field(server, route, body, field):
    assert faulty_fields(server.post(f"/api/{route}", content=body)) == [field]


@pytest.mark.parametrize("route", ["select", "check", "decode"])
@pytest.mark.parametrize(
    "body",
    [
        *(b"", b"{", b"[]", b"null", b"30", b'"text"', b"\xff\xfe\xfd", b'{"id": "\xe4"}'),
        pytest.param(b"[" * 100_000, id="nested"),
        pytest.param(b'{"size": ' + b"9" * 5000 + b"}", id="endless number"),
    ],
)
def test_what_is_no_json_object_is_422(server, route, body):
    assert len(faulty_fields(server.post(f"/api/{route}", content=body))) == 1


@pytest.mark.parametrize("is_chunked", [False, True])
@pytest.mark.parametrize(("route", "megabytes"), [("select", 1), ("decode", 1), ("batch", 50)])
def test_too_large_is_413(server, route, megabytes, is_chunked):
    chunks = [b" " * 1_000_000] * megabytes + [b" "]
    body = iter(chunks) if is_chunked else b"".join(chunks)
    response = server.post(f"/api/{route}", content=body)
    assert ("content-length" not in response.request.headers) == is_chunked
    assert response.status_code == 413
    assert f"{megabytes} MB" in response.json()["errors"][0]["message"]


def test_parallel_requests_get_their_own_answers(serving, drive):
    dice = random.Random(4)
    specs = [
        drive
        | {
            "id": f"T-{number}",
            "power_kw": dice.choice([2, 15, 75, 400, 3000]),
            "speed_rpm": dice.choice([100, 980, 2950, 9000]),
            "shaft1_mm": dice.randrange(20, 160),
            "shaft2_mm": dice.randrange(20, 160),
            "radial_mm": dice.choice([None, 0.2, 1.5]),
            "orientation": dice.choice([None, None, "vertical"]),
        }
        for number in range(120)
    ]
    # A new server, so that the threads also race to fill its caches.
    with serving() as fresh, ThreadPoolExecutor(16) as pool:
        answers = list(pool.map(lambda spec: fresh.post("/api/select", json=spec).json(), specs))
    assert {answer["verdict"] for answer in answers} == {"ok", "review", "rejected"}
    assert answers == [configurator.select(spec).to_dict() for spec in specs]


def test_requests_and_answers_match_the_openapi_description(server, drive):
    described = server.get("/openapi.json").json()

    def fits(value, part):
        shape = part["content"]["application/json"]["schema"]
        return Draft202012Validator(shape | {"components": described["components"]}).is_valid(value)

    cases = [
        ("select", drive | {"power_kw": "40 hp"}, "200"),
        ("check", drive | {"order_code": "GEAREX FA 15"}, "200"),
        ("decode", {"code": CODE}, "200"),
        ("select", {"atex_zoen": 1}, "422"),
        ("batch", [drive, drive | {"speed_rpm": 0}], "200"),
    ]
    assert {f"/api/{route}" for route, _, _ in cases} == set(described["paths"])
    for route, body, status in cases:
        operation = described["paths"][f"/api/{route}"]["post"]
        response = server.post(f"/api/{route}", content=json.dumps(body))
        assert str(response.status_code) == status
        assert fits(response.json(), operation["responses"][status])
        assert not fits({"verdict": "fine"}, operation["responses"][status])
        if route != "batch":
            assert fits(body, operation["requestBody"]) == (status == "200")
