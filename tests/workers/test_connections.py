"""What a worker does with slow browsers, large requests and a queue of sign-ins."""

import socket
import sqlite3
from contextlib import ExitStack, closing
from urllib.parse import urlsplit

import pytest

from tests.servers import needs_linux, needs_sqlite
from tests.visitors import Visitor
from tests.workers.workers import connect, each_worker

pytestmark = needs_linux


def test_stalled_uploads_hold_no_thread_and_can_be_finished(server):
    stalled = b"POST /calculator/ HTTP/1.1\r\nHost: x\r\nContent-Length: 6\r\n\r\nname="
    with ExitStack() as stack:
        callers = [stack.enter_context(connect(server)) for _ in range(40)]
        for caller in callers:
            caller.sendall(stalled)
        assert Visitor().sign_in(server).status == 302
        for caller in callers:
            caller.sendall(b"x")
            assert caller.recv(9) == b"HTTP/1.1 "


def test_a_slow_reader_gets_all_that_it_asked_for(server):
    (file,) = server.data.glob("static/**/bootstrap.min.css")
    request = f"GET /{file.relative_to(server.data)} HTTP/1.1\r\nHost: x\r\n"
    with socket.socket() as reader:
        reader.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
        reader.connect(("127.0.0.1", urlsplit(server.url).port))
        reader.sendall((f"{request}\r\n" * 39 + f"{request}Connection: close\r\n\r\n").encode())
        assert Visitor().send(server, "/healthz").status == 200
        with reader.makefile("rb") as replies:
            assert replies.read().count(file.read_bytes()) == 40


@pytest.mark.parametrize(
    ("head", "status"),
    [
        (f"GET /lab/?q={'z' * 250_000} HTTP/1.1\r\nHost: x", b"200"),
        ("POST /join/ HTTP/1.1\r\nHost: x\r\nContent-Length: 11000000", b"413"),
        ("POST /worksheets/1/ HTTP/1.1\r\nHost: x\r\nContent-Length: 11000000", b"413"),
        ("POST /worksheets/1/photos/ HTTP/1.1\r\nHost: x\r\nContent-Length: 34000000", b"413"),
        ("Nonsense", b"400"),
    ],
    ids=["long address", "huge body", "huge save", "huge upload", "nonsense"],
)
def test_an_unusual_request(server, head, status):
    with connect(server) as caller:
        caller.sendall(f"{head}\r\n\r\n".encode())
        assert caller.recv(12)[-3:] == status


@needs_sqlite
def test_sign_ins_that_wait_hold_up_no_page(server):
    token = "a" * 32
    headers = {
        "Cookie": f"csrftoken={token}",
        "X-CSRFToken": token,
        "Content-Type": "application/x-www-form-urlencoded",
    }
    with each_worker(server, times=10) as workers, ExitStack() as stack:
        connections = [stack.enter_context(each.connect()) for each in workers]
        with closing(sqlite3.connect(server.data / "telford.sqlite3")) as writer:
            writer.execute("BEGIN IMMEDIATE")
            for number, each in enumerate(connections):
                each.request("POST", "/accounts/login/", f"username=u{number}&password=x", headers)
            assert Visitor().send(server, "/lab/").status == 200
        # Had the page waited for a thread, some of these would have given up on the database.
        assert {each.getresponse().status for each in connections} == {200}
