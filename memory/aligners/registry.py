"""Every aligner, by the name that commands and pages know it by."""

from memory.aligners.adaptive import AdaptiveAligner
from memory.aligners.base import Aligner
from memory.aligners.chunks import ChunkAligner
from memory.aligners.cognates import CognateAligner
from memory.aligners.dictionary import DictionaryAligner
from memory.aligners.memory import MemoryAligner
from memory.aligners.memory_contiguous import ContiguousMemoryAligner
from memory.aligners.neural import NeuralAligner
from memory.aligners.phrases import PhraseAligner
from memory.aligners.statistical import StatisticalAligner

ALIGNERS: dict[str, type[Aligner]] = {
    aligner.name: aligner
    for aligner in (
        CognateAligner,
        MemoryAligner,
        ContiguousMemoryAligner,
        NeuralAligner,
        StatisticalAligner,
        AdaptiveAligner,
        DictionaryAligner,
        ChunkAligner,
        PhraseAligner,
    )
}
