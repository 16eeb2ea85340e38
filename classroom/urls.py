from django.urls import include, path

from classroom.site.health import healthz
from classroom.site.unsent import server_error

handler500 = server_error
urlpatterns = [
    path("", include("classroom.overview.urls")),
    path("", include("classroom.accounts.urls")),
    path("", include("classroom.courses.urls")),
    path("", include("classroom.worksheets.urls")),
    path("", include("classroom.advice.urls")),
    path("", include("classroom.lab.urls")),
    path("", include("classroom.pictures.urls")),
    path("", include("classroom.peers.urls")),
    path("", include("classroom.workflow.urls")),
    path("", include("classroom.desk.urls")),
    path("", include("classroom.people.urls")),
    path("", include("classroom.rosters.urls")),
    path("", include("classroom.gradebook.urls")),
    path("", include("classroom.documents.urls")),
    path("", include("classroom.privacy.urls")),
    path("", include("classroom.backups.urls")),
    path("healthz", healthz, name="healthz"),
]
