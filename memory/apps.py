from django.apps import AppConfig


class MemoryConfig(AppConfig):
    name = "memory"

    def ready(self) -> None:
        # Importing these registers their kinds of job, their listeners and their tasks.
        import memory.lexicon.jobs
        import memory.lexicon.suitability
        import memory.listeners
        import memory.quality.checking
        import memory.quality.scoring
        import memory.suggestions.bulk
        import memory.tasks
        import memory.training.neural
        import memory.training.tuning
        import memory.translation.building  # noqa: F401
