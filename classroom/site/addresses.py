"""The addresses at which a running server can be reached."""

from ipaddress import ip_address

import ifaddr

EVERY_INTERFACE = ("0.0.0.0", "::")
_VIRTUAL = ("docker", "br-", "veth", "virbr", "vmnet", "vboxnet")


def site_address(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def network_hosts() -> list[str]:
    """This computer's addresses on the networks that it has joined."""
    addresses = (
        ip_address(each.ip)
        for adapter in ifaddr.get_adapters()
        if not adapter.nice_name.startswith(_VIRTUAL)
        for each in adapter.ips
        if isinstance(each.ip, str)
    )
    return [str(each) for each in addresses if not (each.is_loopback or each.is_link_local)]
