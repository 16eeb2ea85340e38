"""The set-ups of docs/administrator.md, with the test standing where the proxy would."""

import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest

from classroom.site.ratelimit import WRONG_CODES
from tests.servers import TELFORD, environment, needs_postgres, postgres_database, serving
from tests.visitors import Visitor

pytestmark = pytest.mark.slow

SITE = "https://telford.example.org"
HTTPS = {"TELFORD_URL": SITE}


def proxied_visitor(address="192.0.2.1"):
    """One browser's requests, as the proxy passes them on."""
    forwarded = {"X-Forwarded-For": address, "X-Forwarded-Proto": "https"}
    return Visitor({"Host": urlsplit(SITE).hostname, "Origin": SITE} | forwarded)


@pytest.fixture(scope="module")
def proxied(demo_store):
    with demo_store.copy() as store, store.serving("--demo", variables=HTTPS) as server:
        yield server


def test_the_deployment_check_is_clean(tmp_path):
    result = subprocess.run(
        [*TELFORD, "check", "--deploy", "--fail-level", "WARNING"],
        env=environment(tmp_path, HTTPS),
        capture_output=True,
        text=True,
    )
    assert (result.returncode, result.stderr) == (0, "")
    assert "no issues" in result.stdout


@pytest.mark.database
def test_a_sign_in_through_the_proxy_stays_on_https(proxied):
    visitor = proxied_visitor()
    response = visitor.sign_in(proxied)
    assert (response.status, response.headers["Location"]) == (302, "/")
    assert "max-age" in response.headers["Strict-Transport-Security"]
    assert visitor.cookies["sessionid"]["secure"]
    assert visitor.cookies["csrftoken"]["secure"]


def test_plain_http_is_sent_on_to_https_except_for_the_health_check(proxied):
    visitor = proxied_visitor()
    visitor.headers["X-Forwarded-Proto"] = "http"
    assert visitor.send(proxied, "/join/").headers["Location"] == f"{SITE}/join/"
    assert visitor.send(proxied, "/healthz").status == 200


def test_another_host_name_is_refused(proxied):
    visitor = proxied_visitor()
    visitor.headers["Host"] = "other.example.org"
    assert visitor.send(proxied, "/join/").status == 400


@pytest.mark.database
def test_limits_count_the_visitors_address_and_not_the_proxys(proxied):
    def guess(address, browser):
        visitor = proxied_visitor(address)
        visitor.cookies["csrftoken"] = f"{browser:032}"
        return visitor.send(proxied, "/join/", {"code": "WRONG1"}).status

    # Twice the allowance, since the count may start afresh part of the way through.
    browsers = range(2 * WRONG_CODES.per_address + 2)
    assert any(guess("192.0.2.7", browser) == 429 for browser in browsers)
    assert guess("192.0.2.8", 0) == 200


def test_only_the_named_proxy_is_believed_and_the_first_link_is_public(new_site):
    server = new_site(variables=HTTPS | {"TELFORD_PROXY": "192.0.2.200"})
    assert proxied_visitor().send(server, "/join/").status == 301
    assert f"People type {SITE}/" in server.output()
    assert server.invitation().startswith(f"{SITE}/invitations/")


def test_without_a_site_address_no_proxy_is_believed(new_site):
    visitor = proxied_visitor()
    visitor.headers["Origin"] = SITE.replace("https", "http")
    # Were the request taken for HTTPS, that origin would be another site's.
    assert visitor.sign_in(new_site("--demo")).status == 302


@needs_postgres
@pytest.mark.database
def test_processes_that_start_together_migrate_once_and_leave_one_first_link():
    with postgres_database() as database, ExitStack() as stack:
        with ThreadPoolExecutor() as pool:
            starts = [serving(variables=database | HTTPS) for _ in range(3)]
            servers = list(pool.map(stack.enter_context, starts))
        links = [server.invitation().removeprefix(SITE) for server in servers]
        assert sorted(proxied_visitor().send(servers[0], link).status for link in links) == [
            200,
            404,
            404,
        ]


@needs_postgres
@pytest.mark.database
def test_one_process_carries_on_where_another_stopped():
    visitor = proxied_visitor()
    with postgres_database() as database:
        with serving("--demo", variables=database | HTTPS) as first:
            visitor.sign_in(first)
            lab = visitor.send(first, "/lab/resilience/").text
            picture = re.search(r'/pictures/[^"]+', lab)[0]
            assert {each.name for each in first.data.iterdir()} == {"static", "telford.log"}
        with serving("--demo", variables=database | HTTPS) as second:
            assert "Sign out" in visitor.send(second, "/").text
            assert "<svg" in visitor.send(second, picture).text
