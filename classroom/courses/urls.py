from django.urls import path

from classroom.courses import joining, views

urlpatterns = [
    path("join/", joining.join, name="join"),
    path("courses/new/", views.create_course, name="new-course"),
    path("courses/<int:pk>/settings/", views.edit_course, name="edit-course"),
    path("courses/<int:pk>/assignments/new/", views.create_assignment, name="new-assignment"),
    path("assignments/<int:pk>/rubric/", views.edit_rubric, name="edit-rubric"),
    path("assignments/<int:pk>/copy/", views.copy_assignment, name="copy-assignment"),
]
