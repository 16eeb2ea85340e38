"""What people do between an LMS and the site, in a browser without scripts."""

from django.test import Client

from classroom.models import AssignmentKey, CourseLink, Platform
from tests.classroom.builders import url
from tests.classroom.pages import Page

SITE = "https://testserver"
FAMILIES = {"Moodle": "moodle", "Brightspace": "desire2learn", "Canvas": "canvas"}
VARIABLES = {
    "context_history": "$Context.id.history",
    "student_view": "$com.instructure.User.student_view",
}


def connect(lms):
    """As if both sides had been filled in by hand."""
    routes = ("lti-login", "lti-launch", "lti-deep-link")
    lms.install(*(SITE + url(route) for route in routes), custom=VARIABLES)
    name = type(lms).__name__
    return Platform.objects.create(
        name=name,
        family=FAMILIES[name],
        issuer=lms.issuer,
        client_id=lms.client_id,
        authorization_url=lms.auth_url,
        token_url=lms.token_url,
        token_audience=lms.audience,
        key_set_url=lms.keys_url,
        addresses=[lms.url],
        is_private=True,
    )


def link_course(platform, lms_course, course):
    ids = {"deployment_id": lms_course.deployment_id, "context_id": lms_course.id}
    return CourseLink.objects.create(platform=platform, course=course, **ids)


def place(lms, lms_course, assignment, **options):
    """The activity that a deep link would have made."""
    return lms.activity(lms_course, custom={"assignment": AssignmentKey.of(assignment)}, **options)


def learner(lms, lms_course, name, user=None, **ids):
    """A student of the LMS's course. With a `user`, they are linked to that account already."""
    person = lms.person(name, **ids)
    lms_course.enrol(person, "student")
    if user:
        Platform.objects.get(client_id=lms.client_id).identities.create(
            user=user, subject=person.sub
        )
    return person


def new_browser():
    return Client(enforce_csrf_checks=True, headers={"Origin": "http://testserver"})


def post(browser, form, **options):
    """A form of the LMS's page. From another site, it takes only the launch's cookie."""
    lax = {
        name: browser.cookies.pop(name) for name in list(browser.cookies) if "launch" not in name
    }
    response = browser.post(form.url.removeprefix(SITE), form.fields, **options)
    browser.cookies.update({name: lax[name] for name in lax.keys() - browser.cookies.keys()})
    return response


def signed(lms, person, where, browser, **changes):
    """The form that the LMS makes, once the site has answered its login request."""
    return lms.authorize(post(browser, lms.login(person, where))["Location"], **changes)


def arrive(browser, form):
    response = post(browser, form)
    return Page(browser.get(response.url, follow=True) if response.status_code == 303 else response)


def launch(lms, person, where, browser=None, **changes):
    """`where` is an activity to open, or a course in which to ask for a deep link."""
    browser = browser or new_browser()
    return arrive(browser, signed(lms, person, where, browser, **changes))


def reply(lms, page):
    """Send a deep link's last page to the LMS. Returns the activity that it makes."""
    (form,) = (attrs for tag, attrs in page.tags if tag == "form")
    (activity,) = lms.receive(form["action"], page.fields)
    return activity


def signed_in_as(page):
    """The id of the account, if any, that this browser has now."""
    session = page.response.client.session
    return int(session["_auth_user_id"]) if "_auth_user_id" in session else None
