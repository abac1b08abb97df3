from memory.models.fragments import (
    FragmentExample,
    LearnedFragment,
    Lesson,
    PatternCount,
    SwitchedOffFragment,
)
from memory.models.progress import LearningProgress
from memory.models.suggestions import Suggestions
from memory.models.trained import TrainedModel

__all__ = [
    "FragmentExample",
    "LearnedFragment",
    "LearningProgress",
    "Lesson",
    "PatternCount",
    "Suggestions",
    "SwitchedOffFragment",
    "TrainedModel",
]
