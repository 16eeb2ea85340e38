import pytest

from classroom.models import Assignment
from classroom.peers import queue
from tests.classroom.builders import change, give, make_mark, make_worksheet, retype, url
from tests.classroom.pages import visit

# These are the same for everyone, and there are many of them.
OPEN_PAGES = ("/lab/", "/calculator/")


def pages_seen_by(user):
    """The text of every page that links lead to from home, nearest first."""
    home = visit(user, url("home"))
    addresses = [home.url]
    for where in addresses:
        page = home if where == home.url else home.follow(where)
        yield page.text
        links = {attrs["href"].partition("#")[0] for tag, attrs in page.tags if tag == "a"}
        addresses += sorted(
            link
            for link in links - set(addresses)
            if link.startswith("/") and not link.startswith(OPEN_PAGES)
        )


def traces(worksheet):
    student = worksheet.enrolment.student
    ids = (worksheet.pk, *worksheet.versions.values_list("pk", flat=True))
    names = [student.first_name, student.last_name, student.username]
    return {*names, *map(str, ids), f'data-user="{student.pk}"'}


@pytest.mark.slow
@pytest.mark.parametrize("setting", ["hides_authors", "hides_assessors"])
def test_the_hidden_side_leaves_no_trace(assignment, worksheet, assessor, teacher, setting):
    change(assignment, **{setting: True})
    theirs = make_worksheet(assignment, assessor)
    queue.ask_for_clue(worksheet)
    queue.ask_for_clue(theirs)
    hidden, known = (worksheet, theirs) if setting == "hides_authors" else (theirs, worksheet)

    clue = queue.take_sheet(theirs)
    seen = [*pages_seen_by(known.enrolment.student)]
    give(clue)
    make_mark(retype(worksheet, {"clue.changes": "More load"}), teacher)
    seen += pages_seen_by(known.enrolment.student)
    assert any(str(known.enrolment) in text for text in pages_seen_by(hidden.enrolment.student))
    Assignment.objects.update(**{setting: False})
    seen += pages_seen_by(known.enrolment.student)

    text = "\n".join(seen)
    assert {trace for trace in traces(hidden) if trace in text} == set()
    # The same search finds the reader's own, but for the copy that went to be assessed.
    copy = queue.request_of(known).version_id
    assert {trace for trace in traces(known) if trace not in text} <= {str(copy)}
