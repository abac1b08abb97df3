"""Tagging and parsing with spaCy, on tokens that are already fixed."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from annotation.bitext.sentences import ROOT, Sentence, Word
from annotation.errors import UserError
from memory.methods.analysis.pipelines import use_dependencies_of
from memory.methods.windows import MAX_TOKEN_CHARACTERS

if TYPE_CHECKING:
    from spacy.language import Language
    from spacy.tokenizer import Tokenizer
    from spacy.tokens import Doc

SENTENCES_PER_BATCH, TOKENS_PER_BATCH = 64, 10_000


@lru_cache(maxsize=8)
def load_pipeline(name_or_path: str) -> "Language":
    import spacy

    use_dependencies_of(name_or_path)
    # We bring our own tokens. The French tokenizer takes seconds to build, and the Japanese and
    # Chinese ones need other packages.
    spacy.registry.tokenizers.register("alignapp.bare", func=lambda: _bare_tokenizer)
    config = {"nlp.tokenizer": {"@tokenizers": "alignapp.bare"}}
    unused = ["tokenizer", "ner", "senter"]
    try:
        try:
            return spacy.load(name_or_path, exclude=unused, config=config)
        except ImportError:  # A Russian or Ukrainian pipeline was copied without pymorphy3.
            return spacy.load(name_or_path, exclude=[*unused, "lemmatizer"], config=config)
    except (OSError, ImportError, ValueError) as error:
        reason = " ".join(str(error).split())
        raise UserError(f"Cannot load the spaCy pipeline “{name_or_path}”: {reason}") from error


def _bare_tokenizer(pipeline: "Language") -> "Tokenizer":
    from spacy.tokenizer import Tokenizer

    return Tokenizer(pipeline.vocab)


def analyse(pipeline: "Language", sentences: Sequence[Sentence]) -> list[tuple[Word, ...]]:
    longest = max(map(len, sentences), default=0)
    size = min(max(TOKENS_PER_BATCH // (longest or 1), 1), SENTENCES_PER_BATCH)
    docs = pipeline.pipe((_doc_of(pipeline, sentence) for sentence in sentences), batch_size=size)
    return [_words_of(doc) for doc in docs]


def _doc_of(pipeline: "Language", sentence: Sentence) -> "Doc":
    from spacy.tokens import Doc

    return Doc(
        pipeline.vocab,
        # The pipelines were trained on straight apostrophes.
        words=[token[:MAX_TOKEN_CHARACTERS].replace("’", "'") for token in sentence.tokens],
        spaces=_spaces_after(sentence),
        # Left alone, a parser cuts a long sentence into several trees.
        sent_starts=[index == 0 for index in range(len(sentence))],
    )


def _spaces_after(sentence: Sentence) -> list[bool]:
    """Pipelines use spacing as a feature. Where a token is not in the text, assume a space."""
    spaces, place = [], 0
    for token in sentence.tokens:
        start = sentence.text.find(token, place)
        place = place if start < 0 else start + len(token)
        followed = start < 0 or sentence.text[place : place + 1].isspace()
        spaces.append(followed and not (len(token) > 1 and token.endswith(("'", "’"))))
    return spaces


def _words_of(doc: "Doc") -> tuple[Word, ...]:
    heads: list[int | None] = [None] * len(doc)
    deps = [token.dep_ for token in doc]
    if len(doc) and doc.has_annotation("DEP"):
        heads = [token.head.i for token in doc]
        # The parser can still leave words unattached. They go under the largest tree's root.
        roots = [token for token in doc if token.head.i == token.i]
        root = max(roots, key=lambda token: token.right_edge.i - token.left_edge.i).i
        for stray in roots:
            heads[stray.i], deps[stray.i] = root, "dep"
        heads[root], deps[root] = ROOT, "root"
    return tuple(
        Word(token.lemma_, token.pos_, token.tag_, str(token.morph), head, dep)
        for token, head, dep in zip(doc, heads, deps, strict=True)
    )
