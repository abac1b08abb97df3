from django.apps import AppConfig


class MemoryConfig(AppConfig):
    name = "memory"

    def ready(self) -> None:
        # Importing these registers their kinds of job, their listeners and their tasks.
        import memory.aligning
        import memory.checking
        import memory.encoding
        import memory.lexicons.jobs
        import memory.listeners
        import memory.scoring
        import memory.suitability
        import memory.tasks
        import memory.translator.building  # noqa: F401
