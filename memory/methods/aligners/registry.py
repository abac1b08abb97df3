"""Every aligner, by the name that commands and pages know it by."""

from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.aligners.base import Aligner
from memory.methods.aligners.chunks import ChunkAligner
from memory.methods.aligners.cognates import CognateAligner
from memory.methods.aligners.dictionary import DictionaryAligner
from memory.methods.aligners.memory import MemoryAligner
from memory.methods.aligners.memory_contiguous import ContiguousMemoryAligner
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.aligners.statistical import StatisticalAligner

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
