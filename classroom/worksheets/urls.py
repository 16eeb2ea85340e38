from django.urls import path

from classroom.worksheets import calculator, extensions

urlpatterns = [
    path("calculator/", calculator.calculator, name="calculator"),
    path("assignments/<int:pk>/extensions/", extensions.extensions, name="extensions"),
]
