from classroom.accounts.invitations import invite
from tests.classroom.builders import url
from tests.classroom.pages import client_of, visit


def test_a_teacher_removes_those_who_came_later_and_not_the_reverse(course, teacher, other_teacher):
    course.teachers.add(other_teacher)
    invite(course.pk)
    newcomer = client_of(other_teacher)
    assert newcomer.post(url("remove-teacher", course), {"teacher": "mpryce"}).status_code == 404

    visit(teacher, url("course", course)).press("Remove Tunde Okafor")
    assert list(course.teachers.all()) == [teacher]
    assert newcomer.get(url("course", course)).status_code == 404
    assert not course.invitation_set.exists()
