import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "alignapp.settings")
application = get_wsgi_application()

# Load the views now, and not on somebody's first request.
get_resolver().check()
# A full collection would go through all that is loaded, while a save waits.
gc.freeze()
