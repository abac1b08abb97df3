from django.apps import AppConfig


class AnnotationConfig(AppConfig):
    name = "annotation"

    def ready(self) -> None:
        # Importing these registers their kinds of job and their tasks.
        import annotation.actions.appending
        import annotation.actions.gold
        import annotation.actions.importing
        import annotation.actions.importing_links
        import annotation.tasks  # noqa: F401
