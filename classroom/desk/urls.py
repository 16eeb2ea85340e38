from django.urls import path

from classroom.desk import class_views, draft_views, views

urlpatterns = [
    path("marking/<uuid:pk>/", views.desk, name="desk"),
    path("marking/<uuid:pk>/names/", views.choose_names, name="desk-names"),
    path("drafts/<uuid:pk>/", draft_views.draft, name="draft"),
    path(
        "assignments/<int:pk>/students/<int:enrolment_pk>/",
        draft_views.student_work,
        name="student-work",
    ),
    path("assignments/<int:pk>/release/", class_views.release_all, name="release-all"),
    path("assignments/<int:pk>/rubric/move/", class_views.move_marks, name="move-marks"),
]
