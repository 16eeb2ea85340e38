from django.urls import path

from classroom.worksheets import calculator, extensions, views

urlpatterns = [
    path("calculator/", calculator.calculator, name="calculator"),
    path("worksheets/<uuid:pk>/", views.edit, name="worksheet"),
    path("worksheets/<uuid:pk>/hand-in/", views.hand_in, name="hand-in"),
    path("assignments/<int:pk>/extensions/", extensions.extensions, name="extensions"),
    path("drafts/<uuid:pk>/", views.watch, name="draft"),
    path("receipts/<uuid:pk>/", views.receipt, name="receipt"),
]
