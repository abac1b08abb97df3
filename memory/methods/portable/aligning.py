"""Aligning text that a model's corpus never held."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain

from annotation.bitext.languages import language_name
from annotation.bitext.sentences import SIDES, BiSentence
from memory.methods.adaptive import training
from memory.methods.adaptive.evidence import Sources
from memory.methods.adaptive.learner import why_no_trees
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.aligners.adaptive import AdaptiveAligner, models_of
from memory.methods.aligners.base import Resources
from memory.methods.analysis.parsing import analyse, load_pipeline
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Finished, LoadedEncoder, TokenPair
from memory.methods.portable.file import ModelFile

_NO_TAGGER = (
    "The model learned from tags, but there is no tagger for {} here. It was trained again "
    "without them, and may make more errors. Name a tagger in ALIGNAPP_SPACY_MODELS."
)


class PortableAligner:
    def __init__(
        self, model: ModelFile, encoder: LoadedEncoder | None, pipelines: Sequence[str | None]
    ) -> None:
        """`pipelines` are those at hand for each side. The caller has checked the encoder."""
        self._model = model
        self._pipelines: list[str | None] = []
        lacking = []
        for side, language, name in zip(SIDES, model.languages, pipelines, strict=True):
            is_tagged = any(one.pair.side(side).analysis for one in model.finished)
            self._pipelines.append(name if is_tagged else None)
            if is_tagged and not name:
                lacking.append(language_name(language))
        self.notes = [_NO_TAGGER.format(" or ".join(lacking))] if lacking else []
        """Why it may make more errors than it did in its corpus."""
        if model.finished and (reason := why_no_trees()):
            self.notes.append(reason)
        self._resources = self._loaded(encoder if model.encoder else None, retrain=bool(lacking))

    def adapted_to(self, text: Iterable[TokenPair]) -> AdaptiveAligner:
        """The classifier learned to trust statistics that had seen the pair, so these must too."""
        if not self._model.finished and self._resources.encoder:
            return AdaptiveAligner(self._resources)
        return AdaptiveAligner(self._with_statistics(self._resources, text))

    def analysed(self, pairs: Sequence[BiSentence]) -> list[BiSentence]:
        sides = []
        for side, name in zip(SIDES, self._pipelines, strict=True):
            sentences = [pair.side(side) for pair in pairs]
            found = analyse(load_pipeline(name), sentences) if name else [None] * len(pairs)
            sides.append(
                [replace(x, analysis=words) for x, words in zip(sentences, found, strict=True)]
            )
        return list(map(BiSentence, *sides))

    def _with_statistics(self, resources: Resources, text: Iterable[TokenPair]) -> Resources:
        from memory.methods.statistical.training import train_on_tokens

        if self._model.statistics:
            return resources
        return replace(resources, statistics=train_on_tokens(chain(self._model.text, text)))

    def _loaded(self, encoder: LoadedEncoder | None, retrain: bool) -> Resources:
        model, finished = self._model, list(map(self._as_tagged_here, self._model.finished))
        fragments = () if encoder else (x.fragment for one in finished for x in segment(*one))
        resources = Resources(
            *model.languages,
            fragments=InMemoryFragments(fragments),
            statistics=model.loaded_statistics(),
            encoder=encoder,
            link_counts=LinkCounts(finished),
            tuned=model.tuned_from(encoder) if encoder else None,
        )
        if not finished:
            return resources
        here = Sources.of(models_of(resources))._replace(statistics=True)
        stored = None if retrain else model.loaded_classifier()
        # The encoder's name depends on the machine.
        if stored and stored.passes and stored.sources._replace(encoder=here.encoder) == here:
            return replace(resources, classifier=replace(stored, sources=here))
        models = models_of(self._with_statistics(resources, ()))
        return replace(resources, classifier=training.train(finished, models))

    def _as_tagged_here(self, one: Finished) -> Finished:
        sides = zip((one.pair.source, one.pair.target), self._pipelines, strict=True)
        source, target = (x if name else replace(x, analysis=None) for x, name in sides)
        return Finished(BiSentence(source, target), one.links)
