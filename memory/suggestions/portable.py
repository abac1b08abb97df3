"""A corpus and model files: writing one, starting from one, and aligning with one."""

import io
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from django.db import transaction

from annotation.bitext.sentences import SIDES
from annotation.db.locks import lock_corpus
from annotation.errors import StaleForm, UserError
from annotation.models import Corpus
from memory.methods.aligners.base import Aligner
from memory.methods.portable.aligning import PortableAligner
from memory.methods.portable.file import ModelFile
from memory.models import StartingModel, Suggestions
from memory.training import adaptive, neural, statistical, tuning
from memory.training.analysis import pipeline_for
from memory.training.model_files import delete_models, open_model, trained_models
from memory.training.starting import starting_model, starting_pairs, starting_version
from memory.training.tokens import all_tokens

MAX_TEXT_PAIRS = 20_000
"""A larger corpus gives its statistics, as counting them again for each block would be slow."""
MAX_STARTING_BYTES = 200_000_000
HOLDS_WORDS = "The file holds sentences and words from the corpus. Share it only as you would them."


def model_file_of(corpus: Corpus, layer_ids: Sequence[int]) -> bytes:
    """What has been learned so far. This never trains."""
    if not (finished := adaptive.finished_pairs(corpus, layer_ids)):
        raise UserError(f"No pair of “{corpus}” is finished in the layers to learn from.")

    def stored(key: str | None) -> bytes:
        with open_model(corpus, key or "") as file:
            return file.read() if file else b""

    identity, start = neural.encoder_identity(), starting_model(corpus)
    statistics = stored(statistical.KEY) if corpus.pair_count > MAX_TEXT_PAIRS else b""
    taught = [(pair.source.tokens, pair.target.tokens) for pair, _ in starting_pairs(corpus)]
    model = ModelFile(
        languages=(corpus.source_language, corpus.target_language),
        tokenizers=(corpus.source_tokenizer, corpus.target_tokenizer),
        encoder=neural.encoder_name() if identity else "",
        encoder_identity=identity,
        finished=finished,
        text=[] if statistics else [*islice(all_tokens(corpus), MAX_TEXT_PAIRS), *taught],
        statistics=statistics,
        classifier=stored(adaptive.classifier_key(layer_ids)),
        tuned=stored(tuning.stored_key(corpus, layer_ids)) or (start.tuned if start else b""),
    )
    file = io.BytesIO()
    model.write(file)
    return file.getvalue()


def start_from(
    corpus: Corpus, content: bytes | None, name: str = "", seen: str | None = None
) -> None:
    """With None, it starts from nothing again. `seen` is the `starting_version` on the page."""
    if content is not None:
        if len(content) > MAX_STARTING_BYTES:
            raise UserError(f"{name} is over the limit of {MAX_STARTING_BYTES // 10**6} MB.")
        model = ModelFile.read(io.BytesIO(content), name)
        _check(model, corpus)
    with transaction.atomic():
        lock_corpus(corpus)
        if seen is not None and seen != str(starting_version(corpus) or ""):
            raise StaleForm("Someone changed the starting model after you opened this page.")
        StartingModel.objects.filter(corpus=corpus).delete()
        if content is not None:
            StartingModel.objects.create(
                corpus=corpus, name=name, pair_count=len(model.finished), content=content
            )
        # All that was learned with the last one. Editors then ask for it to be learned again.
        learned = trained_models(corpus).filter(key__startswith="classifier-")
        delete_models(corpus, list(learned.values_list("key", flat=True)))
        Suggestions.objects.filter(pair__corpus=corpus).update(knowledge="")
    statistical.start_statistics(corpus)


@lru_cache(maxsize=1)
def aligner_from(path: str, corpus: Corpus, job_id: int) -> tuple[Aligner, list[str]]:
    """With its notes. One job's batches share it."""
    model = ModelFile.open(path)
    model.check_languages((corpus.source_language, corpus.target_language))
    encoder = neural.ensure_encoder() if model.encoder else None
    _check(model, corpus)
    portable = PortableAligner(model, encoder, [pipeline_for(corpus, side) for side in SIDES])
    return portable.adapted_to(all_tokens(corpus)), portable.notes


def _check(model: ModelFile, corpus: Corpus) -> None:
    model.check_languages((corpus.source_language, corpus.target_language))
    model.check_encoder(neural.encoder_identity(), neural.encoder_name())
