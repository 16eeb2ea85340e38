"""Long addresses, through a real nginx with the guide's buffers."""

import os
import re
import shutil
import socket
import subprocess
import time
from contextlib import suppress
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.servers import ROOT

NGINX = shutil.which("nginx", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not NGINX, reason="needs nginx")]
FROM_THE_GUIDE = r"^ *((?:large_client_header_buffers|proxy_set_header|proxy_buffer\w*) [^;]+;)"
CONFIGURATION = """
daemon off; master_process off; pid nginx.pid; events {{}}
http {{
  access_log off;
  client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .;
  uwsgi_temp_path .; scgi_temp_path .;
  {guide}
  server {{ listen 127.0.0.1:{port}; location / {{ proxy_pass {site}; }} }}
}}
"""


@pytest.fixture
def proxy(new_site, tmp_path):
    guide = (ROOT / "docs" / "administrator.md").read_text(encoding="utf-8")
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    lines = " ".join(re.findall(FROM_THE_GUIDE, guide, re.MULTILINE))
    text = CONFIGURATION.format(guide=lines, port=port, site=new_site().url)
    (tmp_path / "nginx.conf").write_text(text)
    with subprocess.Popen([NGINX, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"]) as nginx:
        while nginx.poll() is None:
            with suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port}"
        nginx.terminate()


def test_a_long_query_ends_at_a_page_and_not_at_502(proxy):
    ends = {"/courses/1/": "/accounts/login/", "/courses/1": "/accounts/login/", "/lab": "/lab/"}
    for path, end in ends.items():
        for query in ("z" * 5000, "%C3%A9" * 600, "z" * 100_000):
            with build_opener(ProxyHandler({})).open(f"{proxy}{path}?q={query}") as response:
                assert (response.status, urlsplit(response.url).path) == (200, end)
