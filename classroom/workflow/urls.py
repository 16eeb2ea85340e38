from django.urls import path

from classroom.workflow import extensions, preview, views

urlpatterns = [
    path("worksheets/<uuid:pk>/", views.edit, name="worksheet"),
    path("worksheets/<uuid:pk>/hand-in/", views.hand_in, name="hand-in"),
    path("worksheets/<uuid:pk>/ask/", views.ask_for_clue, name="ask-for-clue"),
    path("worksheets/<uuid:pk>/assess/", views.take_sheet, name="take-sheet"),
    path("receipts/<uuid:pk>/", views.receipt, name="receipt"),
    path("assignments/<int:pk>/extensions/", extensions.extensions, name="extensions"),
    path("assignments/<int:pk>/preview/", preview.preview, name="preview"),
]
