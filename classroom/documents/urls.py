from django.urls import path

from classroom.documents import views

urlpatterns = [
    path("receipts/<uuid:pk>/pdf/", views.hand_in_pdf, name="hand-in-pdf"),
    path("assignments/<int:pk>/pdf/", views.class_pdf, name="class-pdf"),
]
