"""What the desk puts in front of a marker, and in what order."""

import pytest

from classroom.desk.shared_text import shared_texts
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.standing import standing_of
from tests.classroom import builders
from tests.classroom.builders import COMPLETE, change, in_every_row, make_worksheet, retype, url
from tests.classroom.pages import visit
from tests.classroom.pdf.reading import squeezed

SENTENCE = "It bows across the 2 in side first, because l/d is 12 there and only 6 the other way."
OTHER_WORDS = {
    "assumptions.0.text": "Nobody jumps on it",
    "assumptions.0.reason": "We will post a sign",
    "needs.0.text": "What makes pine so stiff",
    "conclusion.governs": "Case Two decides, with a ratio of 12 on the thin side.",
}


def test_the_students_words_come_before_the_folded_working(worksheet, teacher):
    html = visit(teacher, url("desk", hand_in(worksheet))).html
    order = ("Adequate", "Walkers", "The wood is clear", "Bowing across", "How bolts weaken")
    places = [html.index(each) for each in (*order, 'id="working">', "data-step=")]
    assert places == sorted(places)


@pytest.mark.slow
def test_any_of_their_words_takes_a_comment_that_comes_with_the_mark(
    worksheet, assignment, teacher, author, assessor
):
    builders.give(builders.make_lease(worksheet, assessor))
    given = builders.give(builders.make_lease(make_worksheet(assignment, assessor), author))
    version = hand_in(retype(worksheet, {"clue.changes": "More load"}))
    places = "member loads assumption-1 holds governs limits need-1 changes".split()  # noqa: SIM905
    typed = {
        f"step.words.{key}": f"About-{n}." for n, key in enumerate([*places, f"clue-{given.pk}"])
    }
    desk = visit(teacher, url("desk", version))
    assert typed.keys() <= desk.fields.keys()
    desk.autosave(typed)
    views = [url("receipt", version), url("hand-in-pdf", version)]
    views.append(f"{views[-1]}?short")
    assert not any("About-" in visit(author, where).text for where in views)
    desk.press("Release", typed | in_every_row("3"))
    for where in views:
        text = squeezed(visit(author, where).text)
        assert [text.count(comment) for comment in typed.values()] == [1] * len(typed)


@pytest.mark.parametrize(
    ("theirs", "is_alike"),
    [
        (SENTENCE, True),
        (SENTENCE.replace("12", "14.5").upper(), True),
        (f"I think so. {SENTENCE.replace('first', 'soonest')}", True),
        ("The thin side governs since its l/d is 12, against 6 for the other way.", False),
    ],
)
def test_a_classmates_sentences_are_noticed(worksheet, assignment, classmate, theirs, is_alike):
    version = hand_in(retype(worksheet, {"conclusion.governs": SENTENCE}))
    typed = COMPLETE | OTHER_WORDS | {"conclusion.limits": theirs}
    found = shared_texts(version, [standing_of(make_worksheet(assignment, classmate, typed))])
    assert [each.sentences for each in found] == [[SENTENCE]] * is_alike


def test_the_desk_points_to_them_unless_they_are_the_teachers_own(
    worksheet, assignment, classmate, teacher
):
    desk = url("desk", hand_in(retype(worksheet, {"conclusion.governs": SENTENCE})))
    make_worksheet(assignment, classmate, COMPLETE | OTHER_WORDS | {"conclusion.limits": SENTENCE})
    assert "1 sentence is much the same in the work of" in visit(teacher, desk).text
    change(assignment, instructions=f"For example: {SENTENCE}")
    assert "much the same" not in visit(teacher, desk).text


@pytest.mark.slow
def test_previous_and_next_go_by_name_and_save_and_next_skips_the_marked(assignment, teacher):
    sheets = {
        name: make_worksheet(
            assignment, builders.make_student(assignment.course, name, f"Al {name}")
        )
        for name in ("Zhang", "baker", "Émond")
    }
    desks = {name: url("desk", hand_in(sheet)) for name, sheet in sheets.items()}
    links = {a.get("rel"): a.get("href") for _, a in visit(teacher, desks["Émond"]).tags}
    assert (links["prev"], links["next"]) == (desks["baker"], desks["Zhang"])
    builders.make_mark(sheets["Émond"], teacher)
    page = visit(teacher, desks["baker"]).press("Save and next", {"level.0": "3"})
    assert page.url == desks["Zhang"]
    assert "still needs marking" in page.text
