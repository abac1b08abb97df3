"""Aligning text that a model's corpus never held."""

import io
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain

from annotation.bitext.languages import language_name
from annotation.bitext.sentences import SIDES, BiSentence
from memory.methods.adaptive import training
from memory.methods.adaptive.evidence import Sources
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.model import Classifier
from memory.methods.aligners.adaptive import AdaptiveAligner, models_of
from memory.methods.aligners.base import Resources
from memory.methods.analysis.parsing import analyse, load_pipeline
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Finished, LoadedEncoder, Statistics, TokenPair
from memory.methods.portable.file import DAMAGE, ModelFile, ModelFileError


class PortableAligner:
    def __init__(
        self, model: ModelFile, encoder: LoadedEncoder | None, pipelines: Sequence[str | None]
    ) -> None:
        """`pipelines` are those at hand for each side. The caller has checked the encoder."""
        self.notes: list[str] = []
        self._model = model
        tagged = [any(x.pair.side(side).analysis for x in model.finished) for side in SIDES]
        self._pipelines = [
            name if is_tagged else None for name, is_tagged in zip(pipelines, tagged, strict=True)
        ]
        for language, is_tagged, name in zip(model.languages, tagged, pipelines, strict=True):
            if is_tagged and not name:
                self.notes.append(
                    "The model learned from tags, but there is no tagger for "
                    f"{language_name(language)} here. "
                    "It was trained again without them, and may make more errors."
                )
        try:
            self._resources = self._loaded(encoder if model.encoder else None)
        except (zipfile.BadZipFile, EOFError, *DAMAGE):
            raise ModelFileError("The model file is damaged.") from None

    def adapted_to(self, text: Iterable[TokenPair]) -> AdaptiveAligner:
        """The classifier learned to trust statistics that had seen the pair, so these must too."""
        if not self._model.finished and self._resources.encoder:
            return AdaptiveAligner(self._resources)
        return AdaptiveAligner(replace(self._resources, statistics=self._statistics(text)))

    def analysed(self, pairs: Sequence[BiSentence]) -> list[BiSentence]:
        sides = []
        for side, name in zip(SIDES, self._pipelines, strict=True):
            sentences = [pair.side(side) for pair in pairs]
            found = analyse(load_pipeline(name), sentences) if name else [None] * len(pairs)
            sides.append(
                [replace(x, analysis=words) for x, words in zip(sentences, found, strict=True)]
            )
        return list(map(BiSentence, *sides))

    def _statistics(self, text: Iterable[TokenPair]) -> Statistics | None:
        from memory.methods.statistical.training import train_on_tokens

        if self._model.statistics:
            return self._resources.statistics
        return train_on_tokens(chain(self._model.text, text))

    def _loaded(self, encoder: LoadedEncoder | None) -> Resources:
        from memory.methods.statistical.model import StatisticalModel

        model, finished = self._model, list(map(self._as_tagged_here, self._model.finished))
        self._resources = Resources(
            *model.languages,
            InMemoryFragments(x.fragment for one in finished if not encoder for x in segment(*one)),
            StatisticalModel.load(io.BytesIO(model.statistics)) if model.statistics else None,
            encoder,
            LinkCounts(finished),
            tuned=model.tuned_from(encoder) if encoder else None,
        )
        if not finished:
            return self._resources
        stored = Classifier.load(io.BytesIO(model.classifier)) if model.classifier else None
        sources = Sources(encoder.name if encoder else "", statistics=True, fragments=not encoder)
        if stored and stored.passes and stored.sources[1:] == sources[1:] and not self.notes:
            return replace(self._resources, classifier=replace(stored, sources=sources))
        models = replace(models_of(self._resources), statistics=self._statistics(()))
        return replace(self._resources, classifier=training.train(finished, models))

    def _as_tagged_here(self, one: Finished) -> Finished:
        sides = zip((one.pair.source, one.pair.target), self._pipelines, strict=True)
        source, target = (x if name else replace(x, analysis=None) for x, name in sides)
        return Finished(BiSentence(source, target), one.links)
