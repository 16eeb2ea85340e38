"""Backups, taken apart and put together without the code under test."""

import gzip
import hashlib
import json
from io import StringIO
from pathlib import Path

from django.core.management import call_command

# The demo, as release 1.0 backed it up. Once that release is out, never make it again.
KEPT = Path(__file__).with_name("demo-1.0.telford")


def run(command, file, *flags):
    output = StringIO()
    call_command(command, str(file), *flags, stdout=output)
    return output.getvalue()


def unpack(content):
    """Every line but the checksum."""
    return [json.loads(line) for line in gzip.decompress(content).splitlines()[:-1]]


def pack(items):
    lines = (item if isinstance(item, bytes) else json.dumps(item).encode() for item in items)
    body = b"".join(line + b"\n" for line in lines)
    end = json.dumps({"sha256": hashlib.sha256(body).hexdigest()}).encode()
    return gzip.compress(body + end + b"\n", compresslevel=1, mtime=0)


def tables_in(file):
    tables = {}
    for item in unpack(file.read_bytes())[1:]:
        if isinstance(item, dict):
            columns, rows = item["columns"], tables.setdefault(item["table"], [])
        else:
            rows.append(dict(zip(columns, item, strict=True)))
    return tables


def with_cell(table, column, value):
    """The kept backup with one value changed in a table's first row, and a true checksum."""
    items = unpack(KEPT.read_bytes())
    at = next(i for i, each in enumerate(items) if "table" in each and each["table"] == table)
    items[at + 1][items[at]["columns"].index(column)] = value
    return pack(items)
