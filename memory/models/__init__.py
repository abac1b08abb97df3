from memory.models.concordance import (
    IndexedAtom,
    IndexEntry,
    IndexProgress,
    RewordedPair,
    TranslationMark,
)
from memory.models.corrections import FirstSuggestions
from memory.models.doubts import Doubt
from memory.models.fragments import (
    FragmentExample,
    LearnedFragment,
    Lesson,
    PatternCount,
    SwitchedOffFragment,
)
from memory.models.lexicons import LexiconEntry, LexiconPart
from memory.models.progress import LearningProgress
from memory.models.scoreboards import AlignerScore, Scoreboard
from memory.models.suggestions import Suggestions
from memory.models.trained import TrainedModel
from memory.models.translations import PreferredTranslation

__all__ = [
    "AlignerScore",
    "Doubt",
    "FirstSuggestions",
    "FragmentExample",
    "IndexEntry",
    "IndexProgress",
    "IndexedAtom",
    "LearnedFragment",
    "LearningProgress",
    "Lesson",
    "LexiconEntry",
    "LexiconPart",
    "PatternCount",
    "PreferredTranslation",
    "RewordedPair",
    "Scoreboard",
    "Suggestions",
    "SwitchedOffFragment",
    "TrainedModel",
    "TranslationMark",
]
