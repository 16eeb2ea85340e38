from django.urls import path

from classroom.advice import views

urlpatterns = [
    path("calculator/<str:token>/advice/", views.calculator_advice, name="calculator-advice"),
    path("calculator/<str:token>/opinions/", views.calculator_opinions, name="calculator-opinions"),
    path("worksheets/<uuid:pk>/advice/", views.worksheet_advice, name="worksheet-advice"),
    path("worksheets/<uuid:pk>/opinions/", views.worksheet_opinions, name="worksheet-opinions"),
]
