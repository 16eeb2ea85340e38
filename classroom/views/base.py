"""What the views share."""

from collections.abc import Callable, Mapping
from typing import Any

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render, resolve_url
from django.utils.http import content_disposition_header
from django.utils.safestring import SafeString

from calculations.worked.sheet import Sheet
from classroom.accounts.models import User
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.models import SET_BY
from classroom.worksheets.outline import Draft
from classroom.worksheets.reflection import Reflection
from classroom.worksheets.summary import summarise

View = Callable[..., HttpResponse]


class SignedInRequest(HttpRequest):
    """What a view gets unless it is marked `login_not_required`."""

    user: User


def ignores_sign_in(view: View) -> View:
    """For a way in. It opens even if a computer's last user has yet to choose a password."""
    view.ignores_sign_in = True  # type: ignore[attr-defined]
    return login_not_required(view)


def post_data(request: HttpRequest) -> Any:
    """The data to bind a form to. An empty post is still a post."""
    return request.POST if request.method == "POST" else None


def form_page(
    request: HttpRequest,
    form: forms.BaseForm,
    title: str,
    button: str,
    lead: str = "",
    back: Any = None,
    **context: Any,
) -> HttpResponse:
    """A page that is one plain form. Cancel leads `back`, to a record or a named route."""
    context |= {"form": form, "title": title, "button": button, "lead": lead}
    return render(request, "site/form_page.html", context | {"back": back and resolve_url(back)})


def file_response(content: bytes, name: str, kind: str, *, inline: bool = False) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(not inline, name)}
    return HttpResponse(content, kind, headers=headers)


def work_context(
    draft: Draft, sheet: Sheet, annotations: Mapping[str, SafeString] | None = None
) -> dict[str, Any]:
    """For `worksheets/_work.html`. `annotations` stand beside steps and words, by their keys."""
    return {
        "summary": summarise(draft, sheet),
        "shown": ShownSheet(sheet, annotations),
        "is_warm_up": SET_BY in draft,
        "words": Reflection.of(draft),
        "annotations": annotations or {},
    }
