"""What a real browser sees of the LMS."""

from html import escape
from urllib.parse import urlencode

from . import deep_links, launches
from .messages import Response, require

# The tool's last registration page tells the LMS's page that it may close.
LISTENER = """<script>
addEventListener("message", ({ data }) => {
  if (data?.subject === "org.imsglobal.lti.close") document.title = "Registered";
});
</script>"""


def _html(title, body):
    text = f'<!doctype html><html lang="en"><title>{title}</title><link rel="icon" href="data:,">'
    return Response(200, (text + body).encode(), {"Content-Type": "text/html; charset=utf-8"})


def _frame(url):
    return (
        f'<iframe name="tool" title="Tool" width="900" height="600" src="{escape(url)}"></iframe>'
    )


def _posting(form):
    inputs = "".join(
        f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
        for name, value in form.fields.items()
    )
    tag = f'<form method="post" action="{escape(form.url)}">{inputs}</form>'
    return _html("Leaving", tag + "<script>document.forms[0].submit()</script>")


def _publish(lms, make):
    number = lms.next_number("page")
    lms.pages[number] = make
    return lms.address("page", number)


def course_page(lms, person, place, framed):
    # The login is made at each visit, so that reloading gets a new hint.
    leaving = _publish(lms, lambda: _posting(lms.login(person, place)))
    return _publish(lms, lambda: _html("Course", _frame(leaving))) if framed else leaving


def registration_page(lms, tool_url):
    def make():
        url = tool_url + ("&" if "?" in tool_url else "?") + urlencode(lms.invitation())
        link = f'<a href="{escape(url)}" target="_blank" rel="opener">Register</a>'
        return _html("Registering", LISTENER + (_frame(url) if lms.registers_in_frame else link))

    return _publish(lms, make)


def placed(lms, request, number):
    require(number in lms.pages, "No such page", 404)
    return lms.pages[number]()


def authorize(lms, request):
    asked = request.form if request.method == "POST" else request.query
    return _posting(launches.authorize(lms, asked))


def deep_link_return(lms, request):
    activities = deep_links.receive(lms, lms.url + request.url, request.form)
    titles = "".join(f"<li>{escape(activity.title)}" for activity in activities)
    return _html("Added", f"<h1>Added to the course</h1><ul>{titles}</ul>")
