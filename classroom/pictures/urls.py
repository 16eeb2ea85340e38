from django.urls import path

from classroom.pictures import views

urlpatterns = [path("pictures/<str:token>.svg", views.picture, name="picture")]
