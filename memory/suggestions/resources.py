"""An aligner as a site runs it: on one corpus, and learning from some of its layers."""

from collections.abc import Sequence
from datetime import UTC, datetime

from annotation.bitext.sentences import BiSentence
from annotation.jobs.kinds import Report
from annotation.models import Corpus, Layer
from memory.fragments.jobs import training_layers
from memory.methods.aligners.base import Aligner, Need, Resources
from memory.methods.aligners.registry import DEFAULT_ALIGNER, aligner_named
from memory.suggestions.suppliers import SUPPLIERS, Scope
from memory.training.adaptive import ask_to_retrain, classifier_key
from memory.training.model_files import trained_models
from memory.training.tuning import start_tuning


class Setup:
    def __init__(
        self, name: str, corpus: Corpus, layer_ids: Sequence[int] = (), preset: str = ""
    ) -> None:
        """With no name, it is the aligner that suggests in this corpus."""
        self.aligner = aligner_named(name or corpus.aligner or DEFAULT_ALIGNER)
        self.scope = Scope(corpus, layer_ids, self.aligner.needs_with(preset))
        self._bare = Resources(corpus.source_language, corpus.target_language, preset=preset)
        self._suppliers = [one for need, one in SUPPLIERS.items() if need in self.scope.needs]

    @property
    def reads_layers(self) -> bool:
        return any(supplier.reads_layers for supplier in self._suppliers)

    def load(self) -> Aligner:
        """With the models that exist now. This never trains or downloads."""
        resources = self._bare
        for supplier in self._suppliers:
            resources = supplier.load(self.scope, resources)
        return self.aligner(resources)

    def prepare(self, report: Report | None = None, without: Need | None = None) -> list[str]:
        """Build whatever it needs. Return notes on what it will have to do without."""
        notes, resources = [], self._bare
        for supplier in self._suppliers:
            if not without or supplier is not SUPPLIERS[without]:
                notes.append(supplier.prepare(self.scope, resources, report))
            resources = supplier.load(self.scope, resources)
        return list(filter(None, notes))

    def request_missing(self, aligner: Aligner) -> None:
        for supplier in self._suppliers:
            supplier.request(self.scope, aligner.resources)

    def version(self) -> list[object]:
        """Changes whenever a model arrives or is trained again."""
        return [supplier.version(self.scope) for supplier in self._suppliers]

    def notes(self, aligner: Aligner, pair: BiSentence) -> list[str]:
        notes = (one.note(self.scope, aligner.resources, pair) for one in self._suppliers)
        return [note] if (note := next(filter(None, notes), "")) else []


def retrain_after(layer: Layer) -> None:
    """Its finished pairs have changed. In a blind corpus, a person's own layer is all they use."""
    corpus = layer.corpus
    if Need.CLASSIFIER not in Setup("", corpus).scope.needs:
        return
    if not corpus.is_blind:
        ask_to_retrain(corpus, list(training_layers(corpus).values_list("pk", flat=True)))
    elif layer.owner_id and layer.teaches:
        ask_to_retrain(corpus, [layer.pk])


def retrain(corpus: Corpus, layer_ids: Sequence[int], asked_at: float) -> None:
    """Requests are coalesced: a training that began after this one was made has answered it."""
    current = trained_models(corpus).filter(key=classifier_key(layer_ids))
    if not current.filter(trained_at__gte=datetime.fromtimestamp(asked_at, UTC)).exists():
        setup = Setup(DEFAULT_ALIGNER, corpus, layer_ids)
        SUPPLIERS[Need.CLASSIFIER].prepare(setup.scope, setup.load().resources, None)
        start_tuning(corpus, layer_ids)
