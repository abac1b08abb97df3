from memory.models.concordance import (
    EditedPair,
    IndexedAtom,
    IndexEntry,
    IndexProgress,
    TranslationMark,
)
from memory.models.corrections import FirstSuggestions
from memory.models.doubts import Doubt
from memory.models.fragments import (
    FragmentExample,
    LearnedFragment,
    PatternCount,
    SwitchedOffFragment,
    TrainingExample,
)
from memory.models.lexicons import LexiconEntry, LexiconPart
from memory.models.progress import LearningProgress
from memory.models.scoreboards import AlignerScore, Scoreboard
from memory.models.suggestions import Suggestions
from memory.models.trained import StartingModel, TrainedModel
from memory.models.translations import PreferredTranslation

__all__ = [
    "AlignerScore",
    "Doubt",
    "EditedPair",
    "FirstSuggestions",
    "FragmentExample",
    "IndexEntry",
    "IndexProgress",
    "IndexedAtom",
    "LearnedFragment",
    "LearningProgress",
    "LexiconEntry",
    "LexiconPart",
    "PatternCount",
    "PreferredTranslation",
    "Scoreboard",
    "StartingModel",
    "Suggestions",
    "SwitchedOffFragment",
    "TrainedModel",
    "TrainingExample",
    "TranslationMark",
]
