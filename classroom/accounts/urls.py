from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path

from classroom.accounts import views
from classroom.accounts.forms import SignInForm

urlpatterns = [
    path(
        "accounts/login/",
        LoginView.as_view(template_name="accounts/login.html", authentication_form=SignInForm),
        name="login",
    ),
    path("accounts/logout/", login_not_required(LogoutView.as_view()), name="logout"),
    path("accounts/signed-out/", views.signed_out, name="signed-out"),
    path("accounts/password/", views.change_password, name="password"),
    path("invitations/<str:token>/", views.accept_invitation, name="invitation"),
]
