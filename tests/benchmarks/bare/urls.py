from django.http import HttpResponse
from django.urls import include, path

from classroom.accounts.models import User


def write_one_row(request):
    User.objects.filter(pk=request.user.pk).update(last_name=request.POST["text"])
    return HttpResponse("ok")


urlpatterns = [path("", include("classroom.urls")), path("bare/", write_one_row)]
