"""The root URLs. Every page needs a login unless its view says `login_not_required`."""

from django.urls import include, path

from projects.accounts import errors
from projects.health import health

urlpatterns = [
    path("health/", health, name="health"),
    path("api/v1/", include("projects.api.urls")),
    path("", include("projects.accounts.urls")),
    path("", include("projects.web.urls")),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
