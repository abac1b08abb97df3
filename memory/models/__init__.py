from memory.models.corrections import FirstSuggestions
from memory.models.doubts import Doubt
from memory.models.fragments import (
    FragmentExample,
    LearnedFragment,
    Lesson,
    PatternCount,
    SwitchedOffFragment,
)
from memory.models.progress import LearningProgress
from memory.models.scoreboards import AlignerScore, Scoreboard
from memory.models.suggestions import Suggestions
from memory.models.trained import TrainedModel

__all__ = [
    "AlignerScore",
    "Doubt",
    "FirstSuggestions",
    "FragmentExample",
    "LearnedFragment",
    "LearningProgress",
    "Lesson",
    "PatternCount",
    "Scoreboard",
    "Suggestions",
    "SwitchedOffFragment",
    "TrainedModel",
]
