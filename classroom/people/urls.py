from django.urls import path

from classroom.people import codes, slips, students, teachers

urlpatterns = [
    path("courses/<int:pk>/slips/", slips.slips, name="slips"),
    path("courses/<int:pk>/joining/", codes.set_joining, name="set-joining"),
    path("courses/<int:pk>/code/", codes.change_code, name="change-code"),
    path("courses/<int:pk>/invite/", teachers.invite_teacher, name="invite-teacher"),
    path("courses/<int:pk>/teachers/remove/", teachers.remove_teacher, name="remove-teacher"),
    path("courses/<int:pk>/removed/", students.removed_students, name="removed-students"),
    path("students/<int:pk>/", students.correct_student, name="correct-student"),
    path("students/<int:pk>/password/", students.reset_password, name="reset-password"),
    path("students/<int:pk>/move/", students.move_student, name="move-student"),
    path("students/<int:pk>/remove/", students.remove_student, name="remove-student"),
    path("students/<int:pk>/restore/", students.restore_student, name="restore-student"),
]
