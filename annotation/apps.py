from django.apps import AppConfig


class AnnotationConfig(AppConfig):
    name = "annotation"

    def ready(self) -> None:
        # Importing these registers their kinds of job and their tasks.
        import annotation.actions.gold
        import annotation.actions.importing.append
        import annotation.actions.importing.corpus
        import annotation.actions.importing.layer
        import annotation.actions.repairs.realigning
        import annotation.actions.repairs.tokens
        import annotation.tasks  # noqa: F401
