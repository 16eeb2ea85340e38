from django.urls import path

from classroom.peers import teacher_views, views

urlpatterns = [
    path("clues/<uuid:pk>/", views.assess, name="clue"),
    path("clues/<uuid:pk>/report/", views.report, name="report-clue"),
    path("clues/<uuid:pk>/moderate/", teacher_views.moderate, name="moderate-clue"),
    path("queue/<uuid:pk>/", teacher_views.manage, name="clue-request"),
    path("queue/<uuid:pk>/write/", teacher_views.write, name="write-clue"),
]
