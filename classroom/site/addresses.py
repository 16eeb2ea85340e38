"""The addresses at which a running server can be reached."""

import re
from collections.abc import Iterable
from ipaddress import ip_address

import ifaddr

EVERY_INTERFACE = ("0.0.0.0", "::")
# These lead to containers, virtual machines and private networks, and not to the room.
_VIRTUAL = re.compile(
    # Linux and macOS give an interface's name.
    r"^(docker|podman|br-|veth|virbr|lx[cd]br|cni|vme?net|vboxnet|vnic|u?tun|tap|wg|zt)"
    # Windows gives the maker's description. Its "Wi-Fi Direct Virtual Adapter" is a real hotspot.
    r"|virtual ethernet|virtualbox|vmware|vpn|wintun|wireguard|tailscale|zerotier|anyconnect",
    re.IGNORECASE,
)
# As a rule this is WSL's, but an external switch moves the computer's real address to one.
_HYPER_V = "Hyper-V Virtual Ethernet"


def site_address(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def network_hosts(adapters: Iterable[ifaddr.Adapter]) -> list[str]:
    """This computer's addresses on the networks that it has joined."""
    found = [
        (adapter.nice_name, each.ip)
        for adapter in adapters
        for each in adapter.ips
        if isinstance(each.ip, str)
        if not (ip_address(each.ip).is_loopback or ip_address(each.ip).is_link_local)
    ]
    real = [host for name, host in found if not _VIRTUAL.search(name)]
    return real or [host for name, host in found if name.startswith(_HYPER_V)]
