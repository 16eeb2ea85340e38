"""Gets a data folder ready for use."""

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import Error

from classroom.site.folders import make_data_folder, secret_key

# Of all that Bootstrap ships, the site uses one style sheet.
_UNUSED = ["bootstrap*.js*", "*.rtl.*", "bootstrap-*", "bootstrap.css*", "*.scss"]


def prepare_database() -> None:
    try:
        make_data_folder(settings.DATA_DIR)
        secret_key(settings.DATA_DIR)
        call_command("migrate", interactive=False, verbosity=0)
        call_command("createcachetable", verbosity=0)
    except (OSError, Error) as error:
        raise CommandError(
            f"The data folder {settings.DATA_DIR} cannot be used: {error}"
        ) from error


def prepare_static_files() -> None:
    call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=_UNUSED)
