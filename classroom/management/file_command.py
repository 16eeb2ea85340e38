"""What the commands share that work a file, and need no database."""

import json
from collections.abc import Mapping
from pathlib import Path

from django.core.management import BaseCommand


class FileCommand(BaseCommand):
    requires_system_checks = []

    def question(self, file: Path, doubts: Mapping[str, str]) -> None:
        for path, question in doubts.items():
            self.stderr.write(f"{file}: {path}: {question}", self.style.WARNING)

    def refuse(self, file: Path, errors: Mapping[str, str], *, as_json: bool) -> None:
        if as_json:
            self.stdout.write(json.dumps({"errors": errors}))
            return
        for path, message in errors.items():
            self.stderr.write(f"{file}: {path}: {message}")
