"""Our versions of Django's and Celery's backends."""
