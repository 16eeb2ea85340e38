from functools import lru_cache

from django.contrib.auth.decorators import login_not_required
from django.core.signing import BadSignature
from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_safe

from calculations.render.figures import picture_of
from calculations.render.figures.plot import Plot
from classroom.pictures.links import read_token
from classroom.pictures.workers import BusyError, TooSlowError, draw

_HEADERS = {
    "Cache-Control": "private, max-age=86400",
    # matplotlib styles each shape inline. Nothing else in a picture may load or run.
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
}


@login_not_required
@require_safe
@gzip_page
def picture(request: HttpRequest, token: str) -> HttpResponse:
    try:
        svg = _svg(token)
    except BadSignature as error:
        raise Http404 from error
    except BusyError:
        return HttpResponse("Busy drawing.", "text/plain", status=429, headers={"Retry-After": "1"})
    except TooSlowError:
        return HttpResponse("This took too long to draw.", "text/plain", status=422)
    return HttpResponse(svg, "image/svg+xml", headers=_HEADERS)


@lru_cache(maxsize=256)
def _svg(token: str) -> str:
    """Pages link only to plots, but earlier releases gave out addresses of every kind."""
    figure, units = read_token(token)
    picture = picture_of(figure, units)
    return draw(figure, units) if isinstance(picture, Plot) else picture.to_svg()
