"""The limits on every call to another host. Only this file's own server is ever called."""

import gzip
import socket
import ssl
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address
from itertools import repeat

import pytest
import requests
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from classroom.outbound import calls
from classroom.outbound.calls import CallError, guarded, json_of, objection_to, require_callable
from tests.classroom.lms.stand_in.messages import Response, as_json
from tests.classroom.lms.stand_in.server import Server


@contextmanager
def serving(certificate=None):
    """It gives `reply()` to each request, and keeps them in `log`."""

    def answer(request):
        server.log.append(request)
        return server.reply()

    server = Server(answer)
    server.log, server.reply = [], lambda: as_json({"well": True})
    server.url = f"{'https' if certificate else 'http'}://127.0.0.1:{server.port}"
    if certificate:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(certificate)
        server.socket = context.wrap_socket(server.socket, server_side=True)
    server.start()
    try:
        yield server
    finally:
        server.stop()


@pytest.fixture
def host():
    with serving() as server:
        yield server


def get(url, origins=None, *, is_private=True, **options):
    return guarded(requests.Session(), origins, is_private=is_private).get(url, **options)


def self_signed(file, address="127.0.0.1"):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    name = x509.Name.from_rfc4514_string(f"CN={file.stem}")
    day, names = timedelta(days=1), [x509.IPAddress(ip_address(address))]
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    builder = builder.add_extension(x509.SubjectAlternativeName(names), critical=False)
    pem, plain = serialization.Encoding.PEM, serialization.NoEncryption()
    private = key.private_bytes(pem, serialization.PrivateFormat.PKCS8, plain)
    file.write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(pem) + private)
    return str(file)


def test_a_call_names_telford_and_its_answer_is_read_however_it_is_labelled(host):
    host.reply = lambda: as_json({"well": True}, "text/html")
    assert json_of(get(host.url, [host.url])) == {"well": True}
    assert host.log[0].headers["User-Agent"].startswith("Telford/")


def test_json_is_utf_8_even_if_it_is_labelled_as_text(host):
    body = '{"name": "Zoë Côté"}'.encode()
    host.reply = lambda: Response(body=body, headers={"Content-Type": "text/html"})
    assert json_of(get(host.url)) == {"name": "Zoë Côté"}


def test_only_the_origins_that_were_given_are_called(host):
    for origin in (host.url.replace("http", "https"), "http://127.0.0.1", host.url[:-1]):
        with pytest.raises(CallError, match="may not call"):
            get(host.url, [origin])
    with pytest.raises(CallError, match="may not call"):
        get(host.url, [])
    assert host.log == []


@pytest.mark.parametrize(
    "url",
    [
        "",
        "/lineitems",
        "file:///lineitems",
        "ftp://lms.example/",
        "https://lms.example@other.example/",
        "https://lms.example\\@other.example/",
        "https://lms.example:99999/",
        "https://lms.example/\r\nHost: other.example",
        "https://.example/",
    ],
)
def test_what_is_no_plain_web_address_is_refused_in_words(url):
    with pytest.raises(CallError, match="not a web address"):
        require_callable(url)


@pytest.mark.parametrize("code", [301, 302, 303, 307, 308])
def test_a_redirect_is_not_followed_even_to_the_same_host(host, code):
    host.reply = lambda: Response(code, headers={"Location": f"{host.url}/next"})
    with pytest.raises(CallError, match="redirect"):
        get(host.url, allow_redirects=True)
    assert len(host.log) == 1


def test_an_answer_is_read_up_to_the_limit_and_no_further(host):
    host.reply = lambda: Response(body=b" " * calls.MAX_BYTES)
    assert len(get(host.url).content) == calls.MAX_BYTES
    host.reply = lambda: Response(body=repeat(b" " * 2**16))
    with pytest.raises(CallError, match="is over 5 MB"):
        get(host.url)


def test_a_compressed_answer_is_not_unpacked(host):
    packed = gzip.compress(b" " * 2 * calls.MAX_BYTES + b"{}", 1)
    host.reply = lambda: Response(body=packed, headers={"Content-Encoding": "gzip"})
    assert get(host.url).content == packed
    assert host.log[0].headers["Accept-Encoding"] == "identity"


@pytest.mark.parametrize("body", [b"", b"<html>", b"[]", b"[" * 100_000, b"\xff\xfe{"])
def test_an_answer_that_is_no_json_object_is_refused_in_words(host, body):
    host.reply = lambda: Response(body=body)
    with pytest.raises(CallError, match="could not be read"):
        json_of(get(host.url))


@pytest.mark.parametrize("way", ["stall", "drip"])
def test_a_slow_answer_is_cut_off_even_if_bytes_keep_coming(host, monkeypatch, way):
    def drip():
        while not host.closing.wait(0.01):
            yield b" "

    monkeypatch.setattr(calls, "MAX_SECONDS", 0.15)
    replies = {"stall": lambda: host.closing.wait() and None, "drip": lambda: Response(body=drip())}
    host.reply = replies[way]
    with pytest.raises(CallError, match="did not answer within"):
        get(host.url, timeout=None)


def test_a_handshake_that_never_ends_is_cut_off(monkeypatch):
    monkeypatch.setattr(calls, "MAX_SECONDS", 0.15)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        address = f"https://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(CallError, match="did not answer within"):
            get(address)


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_a_private_address_is_called_only_if_the_owner_allows_it(host, name):
    address = host.url.replace("127.0.0.1", name)
    with pytest.raises(CallError, match="is on a private network"):
        get(address, is_private=False)
    assert host.log == []


@pytest.mark.parametrize(
    ("addresses", "ordinarily", "if_allowed"),
    [
        ("8.8.8.8 2606:4700::1 ::ffff:8.8.8.8 64:ff9b::808:808", True, True),
        ("10.0.0.1 172.16.0.1 192.168.1.1 100.64.0.1 127.0.0.1 ::1 fd12::1 fec0::1", False, True),
        ("::ffff:10.0.0.1 ::ffff:127.0.0.1 64:ff9b::a00:1", False, True),
        ("169.254.1.1 fe80::1 fe80::1%1 ::ffff:169.254.1.1 64:ff9b::a9fe:101", False, False),
        ("0.0.0.0 :: 224.0.0.1 ff02::1", False, False),
    ],
)
def test_each_class_of_address_is_judged_before_any_connection(addresses, ordinarily, if_allowed):
    for address in addresses.split():
        judged = [not objection_to(address, is_https=True, is_private=p) for p in (False, True)]
        assert judged == [ordinarily, if_allowed], address


def test_plain_http_will_do_only_on_this_computer():
    addresses = ("127.0.0.1", "::1", "10.0.0.1", "8.8.8.8")
    judged = [not objection_to(each, is_https=False, is_private=True) for each in addresses]
    assert judged == [True, True, False, False]


def test_no_proxy_and_no_password_is_taken_from_the_environment(host, monkeypatch, tmp_path):
    (tmp_path / "netrc").write_text("machine 127.0.0.1 login someone password secret")
    with serving() as proxy:
        variables = {"http_proxy": proxy.url, "no_proxy": "", "NO_PROXY": ""}
        for name, value in (variables | {"NETRC": str(tmp_path / "netrc")}).items():
            monkeypatch.setenv(name, value)
        get(host.url, headers={"Authorization": "Bearer own"})
        assert (proxy.log, host.log[0].bearer) == ([], "own")
        requests.get(host.url, timeout=60)
        assert proxy.log[0].headers["Authorization"].startswith("Basic")


def test_a_certificate_is_trusted_only_if_it_is_in_the_bundle(settings, monkeypatch, tmp_path):
    own = self_signed(tmp_path / "own.pem")
    monkeypatch.setenv("REQUESTS_CA_BUNDLE", own)
    with serving(own) as host:
        for settings.CA_BUNDLE in ("", self_signed(tmp_path / "other.pem")):
            with pytest.raises(CallError, match="could not be verified"):
                get(host.url)
        assert host.log == []
        settings.CA_BUNDLE = own
        assert json_of(get(host.url)) == {"well": True}


def test_a_trusted_certificate_for_another_host_is_refused(settings, tmp_path):
    settings.CA_BUNDLE = self_signed(tmp_path / "own.pem", "192.0.2.1")
    with serving(settings.CA_BUNDLE) as host, pytest.raises(CallError, match="not be verified"):
        get(host.url)


def test_the_bundle_adds_to_the_usual_authorities(settings, monkeypatch, tmp_path):
    usual = self_signed(tmp_path / "usual.pem")
    monkeypatch.setattr(requests.adapters, "DEFAULT_CA_BUNDLE_PATH", usual)
    settings.CA_BUNDLE = self_signed(tmp_path / "own.pem")
    with serving(usual) as host:
        assert get(host.url).ok


def test_a_bundle_that_cannot_be_read_is_named(settings, tmp_path):
    settings.CA_BUNDLE = str(tmp_path / "absent.pem")
    with serving(self_signed(tmp_path / "own.pem")) as host:
        with pytest.raises(CallError, match="TELFORD_CA_BUNDLE"):
            get(host.url)
        assert host.log == []
