"""For each thing that an aligner can need, how a site loads it, builds it and explains its lack."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar, NamedTuple

from annotation.bitext.sentences import SIDES, BiSentence
from annotation.errors import UserError
from annotation.jobs.kinds import Report
from annotation.models import Alignment, Corpus, JobStatus, Status
from annotation.queries.corpora import pairs_between
from annotation.templatetags.languages import language_name_of
from memory.fragments.recall import StoredFragments
from memory.lexicon.jobs import ask_for_lexicon, ensure_lexicon
from memory.lexicon.loading import lexicon_for, version_of
from memory.lexicon.parts import parts_with, requested_parts
from memory.methods.adaptive.evidence import Sources
from memory.methods.aligners.adaptive import models_of
from memory.methods.aligners.base import Need, Resources
from memory.methods.phrases.tag_pairs import PAIRS_TO_TAG_ENTRIES
from memory.models import LearningProgress
from memory.training import adaptive, neural, statistical, tuning
from memory.training.analysis import analyse_pairs, pipeline_for, unanalysed
from memory.training.model_files import model_version
from memory.training.starting import starting_model


class Scope(NamedTuple):
    corpus: Corpus
    layer_ids: Sequence[int] = ()
    """The layers to learn from."""
    needs: frozenset[Need] = frozenset()


class Supplier:
    title: ClassVar[str] = ""
    """In an annotator's words. With none, pages do not list it."""
    reads_layers: ClassVar[bool] = False

    def load(self, scope: Scope, resources: Resources) -> Resources:
        """Add what exists now. This never trains or downloads."""
        return resources

    def prepare(self, scope: Scope, resources: Resources, report: Report | None) -> str:
        """Build it here and now. Return a note if the aligner will have to do without."""
        return ""

    def request(self, scope: Scope, resources: Resources) -> None:
        """Have a worker build it, if it is missing."""

    def version(self, scope: Scope) -> object:
        """Changes when `load` would give something else. Every poll asks, so it must be quick."""
        return None

    def why_missing(self, scope: Scope) -> str:
        return ""

    def note(self, scope: Scope, resources: Resources, pair: BiSentence) -> str:
        """For the editor, while suggestions are poorer for want of it."""
        return ""


class Analysis(Supplier):
    """It is stored with each pair, and whoever aligns one analyses it first."""

    title = "a parse"

    def why_missing(self, scope: Scope) -> str:
        untagged = [
            language_name_of(scope.corpus.language_of(side))
            for side in SIDES
            if unanalysed(scope.corpus, side).exists() and not pipeline_for(scope.corpus, side)
        ]
        return f"No tagger for {' or '.join(untagged)}: see the Pairs tab." if untagged else ""


class Tags(Analysis):
    title = "tags"

    def note(self, scope: Scope, resources: Resources, pair: BiSentence) -> str:
        is_tagged = all(side.is_tagged for side in (pair.source, pair.target) if side.tokens)
        if is_tagged or resources.encoder:
            return ""
        return "With no tagger for one of these languages, suggestions rely on word forms."


class AnalysedText(Supplier):
    def load(self, scope: Scope, resources: Resources) -> Resources:
        pairs = list(pairs_between(scope.corpus, 1, PAIRS_TO_TAG_ENTRIES))
        analyse_pairs(scope.corpus, pairs)
        return replace(resources, analysed_text=[pair.bisentence for pair in pairs])


class Encoder(Supplier):
    title = "the language model"

    def load(self, scope: Scope, resources: Resources) -> Resources:
        encoder = neural.current_encoder()
        if encoder and Need.CLASSIFIER in scope.needs:  # Training reads the same pairs many times.
            return replace(resources, encoder=neural.caching(encoder, scope.corpus))
        return replace(resources, encoder=encoder)

    def prepare(self, scope: Scope, resources: Resources, report: Report | None) -> str:
        try:
            neural.ensure_encoder()
        except UserError as error:
            if scope.needs == {Need.ENCODER}:
                raise
            return f"This was done without the encoder. {error}"
        return ""

    def version(self, scope: Scope) -> object:
        return neural.encoder_status().state == neural.EncoderState.READY

    def why_missing(self, scope: Scope) -> str:
        return neural.encoder_status().reason

    def note(self, scope: Scope, resources: Resources, pair: BiSentence) -> str:
        if neural.encoder_status().state != neural.EncoderState.FETCHING:
            return ""
        return "Suggestions will be much better once the language model has downloaded."


class Statistics(Supplier):
    title = "word statistics"

    def load(self, scope: Scope, resources: Resources) -> Resources:
        return replace(resources, statistics=statistical.statistics_for(scope.corpus))

    def prepare(self, scope: Scope, resources: Resources, report: Report | None) -> str:
        statistical.ensure_statistics(scope.corpus, report)
        return ""

    def request(self, scope: Scope, resources: Resources) -> None:
        if resources.statistics is None:
            last = scope.corpus.jobs.filter(kind=statistical.StatisticsJob.name).first()
            # Not after a failure or a cancellation, or every open editor would start it again.
            if last is None or last.status == JobStatus.DONE:
                statistical.start_statistics(scope.corpus)

    def version(self, scope: Scope) -> object:
        return model_version(scope.corpus, statistical.KEY)

    def why_missing(self, scope: Scope) -> str:
        if self.version(scope):
            return ""
        return "Word statistics are counted in the background when first needed."


class Lexicon(Supplier):
    title = "a lexicon"
    reads_layers = True  # It may have entries collected from the gold.

    def load(self, scope: Scope, resources: Resources) -> Resources:
        return replace(resources, lexicon=lexicon_for(scope.corpus, scope.layer_ids))

    def prepare(self, scope: Scope, resources: Resources, report: Report | None) -> str:
        ensure_lexicon(scope.corpus, report)
        return ""

    def request(self, scope: Scope, resources: Resources) -> None:
        ask_for_lexicon(scope.corpus)

    def version(self, scope: Scope) -> object:
        return version_of(parts_with(scope.corpus, scope.layer_ids))

    def why_missing(self, scope: Scope) -> str:
        if self.version(scope):
            return ""
        return "A lexicon is induced when first needed, or upload one under Look up."

    def note(self, scope: Scope, resources: Resources, pair: BiSentence) -> str:
        if resources.lexicon:
            return ""
        return "Suggestions will be better once this corpus has a lexicon: see the Lexicon tab."


class OptionalLexicon(Supplier):
    def load(self, scope: Scope, resources: Resources) -> Resources:
        if not requested_parts(scope.corpus).exists():
            return resources
        # Entries collected from the gold would give a finished pair's own links away.
        return replace(resources, lexicon=lexicon_for(scope.corpus, layer_ids=()))


class SavedWork(Supplier):
    title = "finished pairs"
    reads_layers = True

    def load(self, scope: Scope, resources: Resources) -> Resources:
        return replace(resources, fragments=StoredFragments(scope.corpus, scope.layer_ids))

    def why_missing(self, scope: Scope) -> str:
        done = Alignment.objects.filter(layer__in=scope.layer_ids, status=Status.DONE)
        return "" if done.exists() else "No pair is finished in a layer that teaches you."

    def note(self, scope: Scope, resources: Resources, pair: BiSentence) -> str:
        if LearningProgress.objects.filter(layer__in=scope.layer_ids, changes__gt=0).exists():
            return ""
        return "Suggestions get better with every pair that you mark as done."


class Classifier(Supplier):
    reads_layers = True

    def load(self, scope: Scope, resources: Resources) -> Resources:
        return replace(
            resources,
            link_counts=adaptive.link_counts_of(scope.corpus, scope.layer_ids),
            classifier=adaptive.classifier_for(scope.corpus, scope.layer_ids),
        )

    def prepare(self, scope: Scope, resources: Resources, report: Report | None) -> str:
        adaptive.ensure_classifier(scope.corpus, scope.layer_ids, models_of(resources))
        return ""

    def request(self, scope: Scope, resources: Resources) -> None:
        """Finishing a pair asks for retraining. This is for a new model, or a new set of layers."""
        trained, counts = resources.classifier, resources.link_counts
        is_current = trained and trained.sources == Sources.of(models_of(resources))
        if counts and counts.pair_count and not (is_current and self.version(scope)):
            adaptive.ask_to_retrain(scope.corpus, scope.layer_ids)

    def version(self, scope: Scope) -> object:
        return model_version(scope.corpus, adaptive.classifier_key(scope.layer_ids))


class TunedEncoder(Supplier):
    """Jobs make it: a worker's after retraining, and a command's before it aligns."""

    reads_layers = True

    def load(self, scope: Scope, resources: Resources) -> Resources:
        if encoder := neural.current_encoder():
            own = tuning.tuned_for(scope.corpus, scope.layer_ids, encoder)
            start = None if own else starting_model(scope.corpus)
            return replace(resources, tuned=start.tuned_from(encoder) if start else own)
        return resources

    def version(self, scope: Scope) -> object:
        return model_version(scope.corpus, tuning.tuned_key(scope.layer_ids))


# The classifier is trained on what those before it give. Pages show the first note.
SUPPLIERS: dict[Need, Supplier] = {
    Need.ENCODER: Encoder(),
    Need.SAVED_WORK: SavedWork(),
    Need.STATISTICS: Statistics(),
    Need.LEXICON: Lexicon(),
    Need.OPTIONAL_LEXICON: OptionalLexicon(),
    Need.TAGS: Tags(),
    Need.PARSE: Analysis(),
    Need.ANALYSED_TEXT: AnalysedText(),
    Need.CLASSIFIER: Classifier(),
    Need.TUNED_ENCODER: TunedEncoder(),
}
