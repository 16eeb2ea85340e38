from django.urls import path

from classroom.gradebook import views

urlpatterns = [path("assignments/<int:pk>/export/", views.export_marks, name="export-marks")]
