"""The site: settings, URLs, the Celery app and the launcher. These names are the public API."""

from alignapp.api import Link, Model, ModelError, load_model

__all__ = ["Link", "Model", "ModelError", "load_model"]
