from classroom.models import Clue
from classroom.workflow.releases import release, return_for_revision
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.pages import client_of, visit


def test_a_student_downloads_what_is_theirs_and_no_more(
    assignment, worksheet, author, assessor, teacher
):
    assignment.hides_assessors = True
    assignment.save()
    builders.give(builders.make_lease(worksheet, assessor), text="Do they jump?")
    mark = builders.make_mark(builders.retype(worksheet, {"clue.changes": "More"}), teacher)

    response = client_of(author).get(url("my-data"))
    (sheet,) = response.json()["courses"][0]["worksheets"]
    assert sheet["draft"]["assumptions"][0]["text"] == "The wood is clear"
    assert [version["purpose"] for version in sheet["versions"]] == ["clue", "hand-in"]
    assert sheet["clues_received"][0]["text"] == "Do they jump?"
    secrets = ("Zhukovsky", "Sound reasoning", '"74.5"')
    for secret in (*secrets, author.password):
        assert secret not in response.text

    release(mark, teacher)
    builders.change(assignment, hides_assessors=False)
    Clue.objects.update(was_anonymous=False)
    response = client_of(author).get(url("my-data"))
    (sheet,) = response.json()["courses"][0]["worksheets"]
    assert sheet["versions"][1]["mark"]["total"] == "74.5"
    assert all(secret in response.text for secret in secrets)

    theirs = client_of(assessor).get(url("my-data"))
    assert theirs.json()["courses"][0]["clues_written"][0]["text"] == "Do they jump?"
    assert sheet["draft"]["assumptions"][0]["text"] not in theirs.text


def test_returned_work_has_its_comment_but_no_score_until_released(worksheet, author, teacher):
    mark = builders.make_mark(worksheet, teacher, "4-")

    def found():
        text = client_of(author).get(url("my-data")).text
        # The level as it was chosen, and the middle of its band, 80 to 86.
        return [each in text for each in (mark.comment, '"4-"', '"83.0"')]

    return_for_revision(mark, teacher)
    assert found() == [True, False, False]
    release(mark, teacher)
    assert found() == [True, True, True]


def test_the_owner_rewords_the_privacy_page_and_can_go_back(teacher):
    assert "What this site stores" in visit(None, url("privacy")).text
    visit(teacher, url("edit-privacy")).press("Save", {"text": "# Ask <us>\n- Room 12"})
    html = visit(None, url("privacy")).html
    assert "<h2>Ask &lt;us&gt;</h2>" in html
    assert "<li>Room 12</li>" in html
    assert (
        "What this site stores"
        in visit(teacher, url("edit-privacy")).press("Save", {"text": ""}).text
    )
