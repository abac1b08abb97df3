from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "alignapp"

    def ready(self) -> None:
        import alignapp.celery  # noqa: F401  (binds the shared tasks to our app)
