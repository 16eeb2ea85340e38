from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LogoutView
from django.urls import path

from classroom.accounts import views

urlpatterns = [
    path("accounts/login/", views.SignInView.as_view(), name="login"),
    path("accounts/logout/", login_not_required(LogoutView.as_view()), name="logout"),
    path("accounts/signed-out/", views.signed_out, name="signed-out"),
    path("accounts/password/", views.change_password, name="password"),
    path("invitations/<str:token>/", views.accept_invitation, name="invitation"),
]
