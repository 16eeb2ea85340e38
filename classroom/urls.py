"""Every route. A released one keeps working for good: see docs/reference.md."""

from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import include, path

from classroom.views import (
    accounts,
    advice,
    assignments,
    backups,
    calculator,
    class_page,
    clues,
    courses,
    desk,
    drafts,
    errors,
    exports,
    health,
    home,
    lab,
    pdf,
    pictures,
    privacy,
    reteach,
    rosters,
    sign_in_cards,
    students,
    worksheets,
)

account_patterns = [
    path("", accounts.account, name="account"),
    path("login/", accounts.SignInView.as_view(), name="login"),
    path("logout/", login_not_required(LogoutView.as_view()), name="logout"),
    path("signed-out/", accounts.signed_out, name="signed-out"),
    path("password/", accounts.change_password, name="password"),
    path("data/", privacy.download_own_data, name="my-data"),
]
course_patterns = [
    path("", courses.course_page, name="course"),
    path("settings/", courses.edit_course, name="edit-course"),
    path("joining/", courses.set_joining, name="set-joining"),
    path("code/", courses.change_code, name="change-code"),
    path("invite/", courses.invite_teacher, name="invite-teacher"),
    path("teachers/remove/", courses.remove_teacher, name="remove-teacher"),
    path("archive/", courses.archive_course, name="archive-course"),
    path("delete/", courses.delete_course, name="delete-course"),
    path("assignments/new/", assignments.create_assignment, name="new-assignment"),
    path("import/", rosters.import_roster, name="import-roster"),
    path("slips/", sign_in_cards.sign_in_cards, name="sign-in-cards"),
    path("removed/", students.removed_students, name="removed-students"),
]
student_patterns = [
    path("", students.correct_student, name="correct-student"),
    path("term/", students.term, name="student"),
    path("password/", students.reset_password, name="reset-password"),
    path("move/", students.move_student, name="move-student"),
    path("remove/", students.remove_student, name="remove-student"),
    path("restore/", students.restore_student, name="restore-student"),
    path("delete/", students.delete_student, name="delete-student"),
]
assignment_patterns = [
    path("", class_page.class_page, name="assignment"),
    path("release/", class_page.release_all, name="release-all"),
    path("settings/", assignments.edit_assignment, name="edit-assignment"),
    path("rubric/", assignments.edit_rubric, name="edit-rubric"),
    path("rubric/move/", assignments.move_marks, name="move-marks"),
    path("copy/", assignments.copy_assignment, name="copy-assignment"),
    path("extensions/", assignments.extensions, name="extensions"),
    path("preview/", assignments.preview, name="preview"),
    path("delete/", assignments.delete_assignment, name="delete-assignment"),
    path("students/<int:enrolment_pk>/", drafts.student_work, name="student-work"),
    path("reteach/", reteach.reteach, name="reteach"),
    path("reteach/projector/", reteach.projector, name="projector"),
    path("export/", exports.export_marks, name="export-marks"),
    path("pdf/", pdf.class_pdf, name="class-pdf"),
]
worksheet_patterns = [
    path("", worksheets.edit, name="worksheet"),
    path("hand-in/", worksheets.press, {"button": "hand-in"}, name="hand-in"),
    path("ask/", worksheets.press, {"button": "ask"}, name="ask-for-clue"),
    path("assess/", worksheets.press, {"button": "assess"}, name="take-sheet"),
    path("advice/", advice.worksheet_panel, {"panel": "advice"}, name="worksheet-advice"),
    path("opinions/", advice.worksheet_panel, {"panel": "opinions"}, name="worksheet-opinions"),
]
calculator_patterns = [
    path("advice/", advice.calculator_panel, {"panel": "advice"}, name="calculator-advice"),
    path("opinions/", advice.calculator_panel, {"panel": "opinions"}, name="calculator-opinions"),
]

urlpatterns = [
    path("", home.home, name="home"),
    path("accounts/", include(account_patterns)),
    path("invitations/<str:token>/", accounts.accept_invitation, name="invitation"),
    path("join/", courses.join, name="join"),
    path("courses/new/", courses.create_course, name="new-course"),
    path("courses/<int:pk>/", include(course_patterns)),
    path("students/<int:pk>/", include(student_patterns)),
    path("assignments/<int:pk>/", include(assignment_patterns)),
    path("worksheets/<uuid:pk>/", include(worksheet_patterns)),
    path("receipts/<uuid:pk>/", worksheets.receipt, name="receipt"),
    path("receipts/<uuid:pk>/pdf/", pdf.hand_in_pdf, name="hand-in-pdf"),
    path("clues/<uuid:pk>/", clues.assess, name="clue"),
    path("clues/<uuid:pk>/report/", clues.report_clue, name="report-clue"),
    path("clues/<uuid:pk>/moderate/", clues.moderate_clue, name="moderate-clue"),
    path("queue/<uuid:pk>/", clues.clue_request, name="clue-request"),
    path("queue/<uuid:pk>/write/", clues.write_clue, name="write-clue"),
    path("marking/<uuid:pk>/", desk.desk, name="desk"),
    path("marking/<uuid:pk>/names/", desk.choose_names, name="desk-names"),
    path("drafts/<uuid:pk>/", drafts.draft, name="draft"),
    path("calculator/", calculator.calculator, name="calculator"),
    path("calculator/<str:token>/", include(calculator_patterns)),
    path("lab/", lab.lab, name="lab"),
    path("lab/<slug:key>/", lab.lab_topic, name="lab-topic"),
    path("pictures/<str:token>.svg", pictures.picture, name="picture"),
    path("privacy/", privacy.show_notice, name="privacy"),
    path("privacy/edit/", privacy.edit_notice, name="edit-privacy"),
    path("backup/", backups.download_backup, name="backup"),
    path("healthz", health.healthz, name="healthz"),
]
handler500 = errors.server_error
