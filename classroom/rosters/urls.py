from django.urls import path

from classroom.rosters import views

urlpatterns = [path("courses/<int:pk>/import/", views.import_roster, name="import-roster")]
