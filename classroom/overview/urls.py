from django.urls import path

from classroom.overview import class_views, reteach_views, settings_views, term_views, views

urlpatterns = [
    path("", views.home, name="home"),
    path("courses/<int:pk>/", views.course, name="course"),
    path("students/<int:pk>/term/", term_views.term, name="student"),
    path("assignments/<int:pk>/", class_views.assignment, name="assignment"),
    path("assignments/<int:pk>/settings/", settings_views.edit_assignment, name="edit-assignment"),
    path("assignments/<int:pk>/reteach/", reteach_views.reteach, name="reteach"),
    path("assignments/<int:pk>/reteach/projector/", reteach_views.projector, name="projector"),
]
