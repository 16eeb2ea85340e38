"""One request to the pages of a launch that is under way."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from classroom.accounts.models import User
from classroom.forms.arrivals import LinkAccountForm, NameForm
from classroom.lms.models import Launch, Platform
from classroom.lti import launches
from classroom.lti.messages import Message
from classroom.site.origins import origin_of
from classroom.views.accounts import sign_in_from_outside
from classroom.views.lms.base import bare_page
from classroom.views.lms.launch import set_launch_cookie


@dataclass(frozen=True)
class Visit:
    request: HttpRequest
    launch: Launch
    message: Message

    @property
    def platform(self) -> Platform:
        return self.launch.platform

    def posted(self, *steps: str) -> Any:
        """The data for one step's form. A post that is left over from another step binds none."""
        return self.request.POST if self.request.POST.get("step") in steps else None

    def page(self, template: str, posts_to: str = "", **context: Any) -> HttpResponse:
        """Only a deep link's pages can be framed, and only by the LMS that asked for it."""
        context |= {"lms": self.platform, "message": self.message}
        framed_by = origin_of(self.message.return_url)
        return bare_page(f"lms/{template}.html", context, framed_by, posts_to=posts_to)

    def again(self) -> HttpResponse:
        """The same address, which then shows whichever step is next."""
        return HttpResponseRedirect(self.request.path, status=303)

    def account_forms(self, *, is_teacher: bool) -> tuple[LinkAccountForm, NameForm]:
        """For someone who has an account, and for someone who has none or has lost theirs."""
        known = LinkAccountForm(self.posted("link"), self.request, is_teacher=is_teacher)
        return known, NameForm(self.posted("new", "lost"), self.message.arrival)

    def finish(self, user: User, destination: Any) -> HttpResponse:
        launches.end(self.launch)
        response = sign_in_from_outside(self.request, user, destination)
        set_launch_cookie(response, self.launch.nonce, "", 0)
        return response
