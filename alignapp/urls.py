from django.urls import include, path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularJSONAPIView

from alignapp.error_pages import outage_or_server_error
from alignapp.health import health, ready

handler500 = outage_or_server_error
urlpatterns = [
    # Patterns are tried in order, and most requests are an editor's.
    path("api/v1/", include("annotation.api.urls")),
    path("api/v1/", include("memory.api.urls")),
    path("", include("annotation.pages.urls")),
    path("", include("memory.pages.urls")),
    path("api/v1/schema/", SpectacularJSONAPIView.as_view(), name="api-schema"),
    path("api/v1/docs/", TemplateView.as_view(template_name="api_docs.html"), name="api-docs"),
    path("health/", health, name="health"),
    path("ready/", ready, name="ready"),
]
