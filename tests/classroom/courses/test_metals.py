from tests.classroom.builders import url
from tests.classroom.pages import visit


def test_each_family_is_allowed_with_its_own_safety_factor(teacher, assignment):
    where = url("edit-assignment", assignment)
    typed = {"materials_1": "magnesium", "materials_2": ["AlMgSi1-F32", "St37"]}
    visit(teacher, where).press("Save", typed | {"safety_factor_2": "2"})
    assignment.refresh_from_db()
    metals = {"magnesium": 3, "AlMgSi1-F32": 2, "St37": 2}
    assert assignment.safety_factors == {"eastern-white-pine": 10} | metals
    assert ("details", {"class": "mb-3", "open": None}) in visit(teacher, where).tags


def test_the_metals_stay_folded_until_one_is_allowed(teacher, assignment):
    assert ("details", {"class": "mb-3"}) in visit(teacher, url("edit-assignment", assignment)).tags


def test_a_bad_factor_or_no_material_changes_nothing(teacher, assignment):
    page = visit(teacher, url("edit-assignment", assignment))
    refused = page.press("Save", {"materials_3": "steel", "safety_factor_3": "0.5"})
    assert "at least 1" in refused.text
    assert "Allow at least one material" in page.press("Save", {"materials": []}).text
    assignment.refresh_from_db()
    assert assignment.safety_factors == {"eastern-white-pine": 10}
