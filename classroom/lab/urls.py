from django.urls import path

from classroom.lab import views

urlpatterns = [
    path("lab/", views.lab, name="lab"),
    path("lab/<slug:key>/", views.lab_topic, name="lab-topic"),
]
