"""`management/server/lanes.py` names those of these routes that call another host."""

from django.urls import path

from classroom.views.lms import connections, courses, launch, registration, school, steps

urlpatterns = [
    path("lti/login/", launch.login, name="lti-login"),
    path("lti/launch/", launch.launch, name="lti-launch"),
    path("lti/deep-link/", launch.launch, name="lti-deep-link"),
    path("lti/launches/<slug:token>/", steps.go_on, name="lti-step"),
    path("lti/keys/", registration.key_set, name="lti-keys"),
    path("lti/register/<slug:token>/", registration.register, name="lti-register"),
    path("lti/courses/<int:pk>/members/", courses.get_class_list, name="lms-class-list"),
    path("lti/courses/<int:pk>/unlink/", courses.unlink, name="unlink-course"),
    path("lti/assignments/<int:pk>/send/", courses.send_marks, name="send-marks"),
    path("school/", school.first_visit, name="school-first-visit"),
    path("school/<slug:kind>/", school.begin, name="school-sign-in"),
    path("school/<slug:kind>/callback/", school.callback, name="school-callback"),
    path("connections/", connections.overview, name="connections"),
    path("connections/lms/new/", connections.add_lms, name="add-lms"),
    path("connections/lms/<int:pk>/", connections.lms, name="lms"),
    path("connections/<slug:kind>/", connections.provider, name="provider"),
]
