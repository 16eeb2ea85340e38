from django.urls import path

from classroom.privacy import endings, notice, own_data

urlpatterns = [
    path("privacy/", notice.show_notice, name="privacy"),
    path("privacy/edit/", notice.edit_notice, name="edit-privacy"),
    path("accounts/", own_data.account, name="account"),
    path("accounts/data/", own_data.download, name="my-data"),
    path("courses/<int:pk>/archive/", endings.archive_course, name="archive-course"),
    path("courses/<int:pk>/delete/", endings.delete_course, name="delete-course"),
    path("assignments/<int:pk>/delete/", endings.delete_assignment, name="delete-assignment"),
    path("students/<int:pk>/delete/", endings.delete_student, name="delete-student"),
]
