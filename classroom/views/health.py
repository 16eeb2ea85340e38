from contextlib import suppress
from secrets import token_hex

from django.contrib.auth.decorators import login_not_required
from django.core.cache import caches
from django.db import Error
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe


@login_not_required
@require_safe
def healthz(request: HttpRequest) -> HttpResponse:
    # It writes, since a full disk can still be read. The cache swallows its own write errors.
    key, cache = f"healthz:{token_hex(8)}", caches["shared"]
    with suppress(Error):
        if cache.add(key, True, 60) and cache.delete(key):
            return HttpResponse("ok", "text/plain")
    return HttpResponse("The database does not answer.", "text/plain", status=503)
