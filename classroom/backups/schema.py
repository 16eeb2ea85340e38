"""The tables as they stood after given migrations, which need not be as the models are now."""

from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import BinaryField, Field, Model

APP = "classroom"
# PDFs are typeset again on demand, and the others tell of this server and not of its classes.
# Sessions and lockouts belong to other apps.
_LEFT_OUT = {"printrun", "printout", "ratecount", "lastbackup", "launch", "registrationlink"}

Tables = dict[str, type[Model]]


def applied_migrations() -> list[str]:
    applied = MigrationRecorder(connection).applied_migrations()
    return sorted(name for app, name in applied if app == APP)


def are_known(migrations: list[str]) -> bool:
    graph = MigrationLoader(None).graph
    return all((APP, name) in graph.nodes for name in migrations)


def tables_after(migrations: list[str]) -> Tables:
    state = MigrationLoader(None).project_state([(APP, name) for name in migrations])
    models = state.apps.get_app_config(APP).get_models(include_auto_created=True)
    kept = (m for m in models if m._meta.model_name not in _LEFT_OUT and not m._meta.proxy)
    return {model._meta.db_table: model for model in kept}


def rows_at_once(model: type[Model]) -> int:
    """How many to hold in memory. A photo's row is as large as a hundred others."""
    return 5 if any(isinstance(each, BinaryField) for each in model._meta.fields) else 100


def columns_of(model: type[Model]) -> "dict[str, Field[Any, Any]]":
    fields = model._meta.local_concrete_fields
    return {str(field.column): field for field in fields if not field.generated}
