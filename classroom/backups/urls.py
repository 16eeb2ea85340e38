from django.urls import path

from classroom.backups import views

urlpatterns = [path("backup/", views.download_backup, name="backup")]
