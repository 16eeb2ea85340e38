from django.urls import path

from classroom.overview import views

urlpatterns = [
    path("", views.home, name="home"),
    path("assignments/<int:pk>/", views.assignment, name="assignment"),
]
