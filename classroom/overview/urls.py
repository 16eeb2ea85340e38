from django.urls import path

from classroom.overview import reteach_views, views

urlpatterns = [
    path("", views.home, name="home"),
    path("assignments/<int:pk>/", views.assignment, name="assignment"),
    path("assignments/<int:pk>/reteach/", reteach_views.reteach, name="reteach"),
    path("assignments/<int:pk>/reteach/projector/", reteach_views.projector, name="projector"),
]
