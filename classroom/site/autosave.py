"""Forms that save themselves. The browser's half is static/site/autosave.js."""

from collections.abc import Mapping

from django.http import HttpRequest, HttpResponse, JsonResponse


def is_autosave(request: HttpRequest) -> bool:
    """Whether the page wants only what has changed, and not a whole new form."""
    return request.headers.get("Accept") == "application/json"


def saved_reply(
    revision: int | None,
    regions: Mapping[str, str],
    errors: Mapping[str, str],
    readings: Mapping[str, str] | None = None,
    shape: str = "",
) -> HttpResponse:
    """`regions` is HTML by the id of its element; the others are text by the name of a field.

    A form whose `data-shape` is not `shape` has the wrong fields now, and asks for itself anew.
    """
    reply = {"revision": revision, "regions": regions, "errors": errors, "readings": readings or {}}
    return JsonResponse(reply | {"shape": shape}, json_dumps_params={"ensure_ascii": False})
