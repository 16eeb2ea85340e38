from django.urls import path

from classroom.worksheets import calculator

urlpatterns = [
    path("calculator/", calculator.calculator, name="calculator"),
]
