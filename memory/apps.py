from django.apps import AppConfig


class MemoryConfig(AppConfig):
    name = "memory"

    def ready(self) -> None:
        # Importing these registers their kinds of job, their listeners and their tasks.
        import memory.aligning
        import memory.encoding
        import memory.lexicons.jobs
        import memory.lexicons.suitability
        import memory.listeners
        import memory.quality.checking
        import memory.quality.scoring
        import memory.tasks
        import memory.translator.building  # noqa: F401
