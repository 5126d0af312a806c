import socket
import subprocess
import sys

import pytest

WITHOUT_THE_EXTRA = """
import sys
sys.modules.update(dict.fromkeys(["fastapi", "starlette", "pydantic", "uvicorn"]))
from configurator.cli import main
main(sys.argv[1:])
"""


def test_without_the_extra_help_works_and_serve_says_how_to_install():
    def run(argument):
        command = [sys.executable, "-c", WITHOUT_THE_EXTRA, argument]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    helped, refused = run("--help"), run("serve")
    assert (helped.returncode, "serve" in helped.stdout) == (0, True)
    assert (refused.returncode, 'pip install ".[web]"' in refused.stderr) == (2, True)


def test_a_port_in_use_is_a_clear_error(cli):
    pytest.importorskip("fastapi")
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = cli("serve", "--port", port)
    assert result.exit_code == 2
    assert f"Port {port} is in use" in result.stderr


def test_broken_data_stops_it_before_it_listens(cli, own_data):
    pytest.importorskip("fastapi")
    result = cli("serve", "--port", 0, "--data", own_data(rules="rules: 5"))
    assert (result.exit_code, result.stdout) == (4, "")


@pytest.mark.parametrize(
    ("host", "status"),
    [
        *((host, 200) for host in ("localhost", "LOCALHOST:80", "127.0.0.1:1", "[::1]:8000")),
        *((host, 400) for host in ("example.com", "localhost.example.com", "localhost:x", "")),
    ],
)
def test_on_loopback_only_its_own_names_are_answered(server, host, status):
    assert server.get("/", headers={"Host": host}).status_code == status


def test_the_policy_allows_nothing_foreign_or_inline(server):
    policy = server.get("/").headers["content-security-policy"]
    assert "default-src 'none'" in policy
    sources = {source for directive in policy.split(";") for source in directive.split()[1:]}
    assert sources == {"'none'", "'self'"}
    assert [server.get(path).status_code for path in ("/docs", "/redoc")] == [404, 404]
