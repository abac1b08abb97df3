"""The Celery app. Tasks are found in each Django app's `tasks` module."""

from celery import Celery

app = Celery("alignapp")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()
