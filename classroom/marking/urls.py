from django.urls import path

from classroom.marking import views

urlpatterns = [
    path("marking/<uuid:pk>/", views.desk, name="desk"),
    path("marking/<uuid:pk>/names/", views.choose_names, name="desk-names"),
    path("assignments/<int:pk>/release/", views.release_all, name="release-all"),
]
