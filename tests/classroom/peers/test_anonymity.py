import pytest

from classroom.models import Assignment
from classroom.peers import queue
from tests.classroom.builders import give, make_mark, make_worksheet, retype, url
from tests.classroom.pages import visit

# These are the same for everyone, and there are many of them.
OPEN_PAGES = ("/lab/", "/calculator/")


def all_that_is_seen_by(user):
    """Every page that links lead to from home."""
    home = visit(user, url("home"))
    seen, ahead = {}, {home.url}
    while ahead:
        where = ahead.pop()
        page = home.follow(where)
        seen[where] = page.text
        links = {attrs["href"].partition("#")[0] for tag, attrs in page.tags if tag == "a"}
        ahead |= {
            link for link in links if link.startswith("/") and not link.startswith(OPEN_PAGES)
        } - seen.keys()
    return "\n".join(seen.values())


def traces(worksheet):
    student = worksheet.enrolment.student
    ids = (worksheet.pk, *worksheet.versions.values_list("pk", flat=True))
    names = [student.first_name, student.last_name, student.username]
    return [*names, *map(str, ids), f'data-user="{student.pk}"']


@pytest.mark.parametrize("setting", ["hides_authors", "hides_assessors"])
@pytest.mark.parametrize("is_turned_off_later", [False, True])
def test_the_hidden_side_leaves_no_trace(
    assignment, worksheet, author, assessor, teacher, setting, is_turned_off_later
):
    setattr(assignment, setting, True)
    assignment.save()
    theirs = make_worksheet(assignment, assessor)
    queue.ask_for_clue(worksheet)
    queue.ask_for_clue(theirs)
    clue = queue.take_sheet(theirs)
    seen = {author: all_that_is_seen_by(author), assessor: all_that_is_seen_by(assessor)}
    give(clue)
    make_mark(retype(worksheet, {"clue.changes": "More load"}), teacher)
    if is_turned_off_later:
        Assignment.objects.update(**{setting: False})
    seen = {user: text + all_that_is_seen_by(user) for user, text in seen.items()}

    hidden, known = (worksheet, theirs) if setting == "hides_authors" else (theirs, worksheet)
    assert [trace for trace in traces(hidden) if trace in seen[known.enrolment.student]] == []
    assert str(known.enrolment) in seen[hidden.enrolment.student]
