import io
import json
import os
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"
HEADER = "id,power_kw,speed_rpm,application,shaft1_mm,shaft2_mm,order_code\n"
GOOD = "A,30,250,textile_machine,70,65,\n"
BAD = "B,30,250,textile_machine,70,65,GEAREX FA 15\nC,30,0,textile_machine,70,65,\n"
SHEET = (HEADER + GOOD + BAD).encode()
LONG_SHEET = (HEADER + GOOD * 300_000).encode()

needs_proc = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="It reads /proc.")


def upload(server, content=SHEET, name="list.csv", route="/api/batch", **options):
    return server.post(route, files={"file": (name, content)}, data=options)


def verdicts(response):
    return [(each["row"], each["id"], each["verdict"]) for each in response.json()["results"]]


def workers_of(server):
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            parent = int((process / "stat").read_text().rpartition(")")[2].split()[1])
            if parent == server.process.pid and b"spawn_main" in (process / "cmdline").read_bytes():
                found.append(int(process.name))
    return found


def eventually(condition):
    deadline = time.monotonic() + 60
    while not (outcome := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return outcome


def test_a_sheet_as_a_form_or_as_the_body(server):
    for response in upload(server), server.post("/api/batch", content=SHEET):
        assert verdicts(response) == [(2, "A", "ok"), (3, "B", "rejected"), (4, "C", "invalid")]
        assert response.json()["results"][0]["order_code"] == CODE
        assert response.json()["results"][2]["errors"][0]["field"] == "speed_rpm"


def test_json_lines(server):
    lines = upload(server, format="jsonl").text.splitlines()
    assert [json.loads(line)["verdict"] for line in lines] == ["ok", "rejected", "invalid"]


def test_a_file_that_was_left_out_is_never_passed_over(server):
    files = [("file", ("list.csv", SHEET)), ("file", ("broken.xlsx", b"PK\x03\x04"))]
    assert server.post("/api/batch", files=files).json()["unreadable"][0]["file"] == "broken.xlsx"
    assert server.post("/api/batch?format=jsonl", files=files).status_code == 422


def test_columns_are_mapped_and_dismissed(server):
    sheet = b"Blue,speed_rpm,application,shaft1_mm,shaft2_mm,Brake type\n40,250,generator,70,65,B7"
    assert verdicts(upload(server, sheet, map="Blue=power_kw [hp]"))[0][2] == "incomplete"
    row = upload(server, sheet, map="Blue=power_kw [hp]", ignore="Brake type").json()["results"][0]
    assert (row["verdict"], row["spec"]["power_kw"]) == ("ok", pytest.approx(40 * 0.7457, 1e-4))


def test_a_files_name_stays_text_in_the_header(server):
    name = '../Prüf"ung;\r\nX-Made-Up: 1.csv'
    response = server.post("/api/batch", params={"format": "xlsx", "name": name}, content=SHEET)
    assert "x-made-up" not in response.headers
    assert response.headers["content-disposition"] == (
        'attachment; filename="Pr_f_ung_X-Made-Up_ 1-checked.xlsx"; '
        "filename*=UTF-8''Pr%C3%BCf%22ung%3BX-Made-Up%3A%201-checked.xlsx"
    )
    assert CODE in list(openpyxl.load_workbook(io.BytesIO(response.content)).active.values)[1]


@pytest.mark.parametrize(
    ("request_", "field"),
    [
        ({}, "file"),
        ({"files": {"file": ("empty.csv", b"")}}, "file"),
        ({"files": {"file": ("broken.xlsx", b"PK\x03\x04 and no more")}}, "file"),
        ({"content": bytes(range(256))}, "file"),
        ({"content": SHEET, "headers": {"content-type": "multipart/form-data"}}, "file"),
        ({"content": SHEET, "headers": {"content-type": "multipart/mixed; boundary=b"}}, "file"),
        ({"content": SHEET, "params": {"format": "page"}}, "format"),
        ({"content": SHEET, "params": {"rank": "price"}}, "rank"),
        ({"files": {"file": ("list.csv", SHEET)}, "data": {"atex_zone": "1"}}, "atex_zone"),
    ],
)
def test_bad_uploads_are_422(server, request_, field):
    response = server.post("/api/batch", **request_)
    assert (response.status_code, response.json()["errors"][0]["field"]) == (422, field)


def test_a_form_that_was_cut_short_is_not_half_read(server):
    part = b'--b\r\nContent-Disposition: form-data; name="file"; filename="list.csv"\r\n\r\n'
    headers = {"content-type": "multipart/form-data; boundary=b"}
    assert server.post("/api/batch", content=part + SHEET, headers=headers).status_code == 422


def test_too_large_a_form_is_413_and_nothing_is_kept(server):
    part = b'--b\r\nContent-Disposition: form-data; name="file"; filename="list.csv"\r\n\r\n'
    chunks = iter([part, *[b"x" * 1_000_000] * 51])
    headers = {"content-type": "multipart/form-data; boundary=b"}
    assert server.post("/api/batch", content=chunks, headers=headers).status_code == 413
    assert upload(server, format="xlsx").status_code == 200
    assert list(server.scratch.iterdir()) == []


def test_the_page_shows_a_late_rejection_but_not_every_row(server):
    markup = upload(server, (HEADER + GOOD * 150 + BAD).encode(), route="/desk/sheet").text
    assert markup.count('data-verdict="ok"') == 100
    assert markup.count('data-verdict="rejected"') == 1
    assert "The workbook has all 152." in markup


def test_the_template_is_a_workbook(server):
    book = openpyxl.load_workbook(io.BytesIO(server.get("/template.xlsx").content))
    assert any("Power" in str(cell) for row in book.active.values for cell in row)


@needs_proc
def test_the_form_answers_during_a_batch_and_a_dead_worker_is_an_error(server, drive):
    with ThreadPoolExecutor() as pool:
        running = pool.submit(upload, server, LONG_SHEET, format="xlsx")
        (worker,) = eventually(lambda: workers_of(server))
        assert server.post("/api/select", json=drive).json()["order_code"] == CODE
        assert not running.done()
        os.kill(worker, signal.SIGKILL)
        assert running.result().status_code == 503
        assert "ended early" in running.result().json()["errors"][0]["message"]
    assert verdicts(upload(server))[0] == (2, "A", "ok")


@needs_proc
def test_stopping_the_server_ends_its_batch_with_an_error(serving):
    with serving() as own, ThreadPoolExecutor() as pool:
        running = pool.submit(upload, own, LONG_SHEET)
        (worker,) = eventually(lambda: workers_of(own))
        own.process.send_signal(signal.SIGINT)
        assert (running.result().status_code, "stopped" in running.result().text) == (503, True)
        assert own.process.wait() == 0
    assert not Path(f"/proc/{worker}").exists()


@needs_proc
def test_batches_are_bounded_and_end_with_their_request(server):
    head = f"POST /api/batch HTTP/1.1\r\nHost: localhost\r\nContent-Length: {len(LONG_SHEET)}"
    clients = [socket.create_connection(("127.0.0.1", server.base_url.port)) for _ in range(12)]
    try:
        for position, client in enumerate(clients):
            client.sendall(f"{head}\r\n\r\n".encode() + (LONG_SHEET if position < 4 else b""))
        eventually(lambda: len(workers_of(server)) >= 2)
        refused = upload(server)
        assert (refused.status_code, "busy" in refused.text) == (503, True)
        assert len(workers_of(server)) == 2
    finally:
        for client in clients:
            client.close()
    assert verdicts(eventually(lambda: (sent := upload(server)).is_success and sent))[0][2] == "ok"
    eventually(lambda: not workers_of(server))
    assert list(server.scratch.iterdir()) == []
