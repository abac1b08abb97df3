"""Every aligner, by the name that commands and pages know it by."""

from annotation.errors import UserError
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
DEFAULT_ALIGNER = AdaptiveAligner.name


def aligner_named(name: str) -> type[Aligner]:
    if name not in ALIGNERS:
        raise UserError(f"There is no aligner named “{name}”. The aligners: {', '.join(ALIGNERS)}.")
    return ALIGNERS[name]


def preset_named(aligner: type[Aligner], name: str) -> str:
    """As the aligner spells it. No name means its default."""
    spellings = {preset.casefold(): preset for preset in ("", *aligner.presets)}
    if name.casefold() in spellings:
        return spellings[name.casefold()]
    if not aligner.presets:
        raise UserError(f"The aligner “{aligner.name}” has no presets. Leave the preset out.")
    raise UserError(
        f"The aligner “{aligner.name}” has no preset “{name}”. "
        f"Its presets: {', '.join(aligner.presets)}."
    )
