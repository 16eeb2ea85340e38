"""What differs from one computer to the next: open files, networks and time zones."""

import socket
from contextlib import ExitStack
from importlib.resources import files
from urllib.parse import urlsplit

import pytest
from django.core.management import CommandError
from ifaddr import IP, Adapter

from classroom.site.addresses import network_hosts
from classroom.site.listening import listening
from tests.conditions import limited
from tests.health.sites import running
from tests.servers import needs_linux, run_telford

VIRTUAL = (
    "docker0",
    "utun3",
    "Hyper-V Virtual Ethernet Adapter",
    "VirtualBox Host-Only Ethernet Adapter",
    "VMware Virtual Ethernet Adapter for VMnet8",
    "PANGP Virtual Ethernet Adapter",
)


def has_ipv6():
    try:
        socket.create_server(("::1", 0), family=socket.AF_INET6).close()
    except OSError:
        return False
    return True


def adapters(*names):
    return [Adapter(name, name, [IP(f"192.0.2.{n}", 24, name)]) for n, name in enumerate(names, 1)]


@needs_linux
@pytest.mark.parametrize("limit", ["256:", "256:256"], ids=["raised", "kept within"])
def test_idle_connections_do_not_use_up_the_open_files(store, limit):
    with running(store, command=limited(f"--nofile={limit}")) as site, ExitStack() as stack:
        for _ in range(260):
            address = ("127.0.0.1", urlsplit(site.server.url).port)
            stack.enter_context(socket.create_connection(address))
        site.expect_well()
        assert "ERROR" not in site.server.output()


@pytest.mark.parametrize("real", ["en0", "wlp2s0", "Intel(R) Dual Band Wireless-AC 8265"])
def test_students_are_not_offered_virtual_adapters(real):
    assert network_hosts(adapters(real, *VIRTUAL)) == ["192.0.2.1"]


def test_a_computer_whose_network_goes_through_hyper_v_still_has_an_address():
    assert network_hosts(adapters(*VIRTUAL)) == ["192.0.2.3"]


@pytest.mark.skipif(not has_ipv6(), reason="needs IPv6")
def test_every_interface_in_ipv6_includes_ipv4():
    with listening("::", 0) as listeners:
        for host in ("::1", "127.0.0.1"):
            socket.create_connection((host, listeners[0].getsockname()[1])).close()


@pytest.mark.parametrize("hosts", [("127.0.0.1", "0.0.0.0"), ("0.0.0.0", "127.0.0.1")])
def test_two_servers_cannot_share_a_port(hosts):
    with (
        listening(hosts[0], 0) as (first,),
        pytest.raises(CommandError, match="in use"),
        listening(hosts[1], first.getsockname()[1]),
    ):
        pass


@pytest.mark.slow
def test_time_zones_come_from_the_package_and_not_the_system(tmp_path):
    (tmp_path / "America").mkdir()
    (tmp_path / "America/Regina").write_bytes((files("tzdata") / "zoneinfo/UTC").read_bytes())
    noon = "datetime(2024, 1, 1, 12, tzinfo=Course(time_zone='America/Regina').zone)"
    code = f"from datetime import datetime; from classroom.models import Course; print({noon})"
    system = {"PYTHONTZPATH": str(tmp_path)}
    shown = run_telford(tmp_path / "data", "shell", "-v0", "-c", code, variables=system)
    assert shown.stdout == "2024-01-01 12:00:00-06:00\n"
