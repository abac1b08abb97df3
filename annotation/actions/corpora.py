"""Finding and changing corpora, and clearing away the pairs of an import that stopped."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.db.models import Max

from annotation import events
from annotation.actions.names import checked_language, checked_name
from annotation.bitext.groups import are_bicliques
from annotation.bitext.sentences import SIDES
from annotation.db.locks import lock_corpus
from annotation.errors import StaleForm, UserError
from annotation.models import Alignment, Corpus, LayerKind

PAIRS_PER_DELETE = 500


class NameTaken(UserError):
    def __init__(self, name: str) -> None:
        super().__init__(f"There is already a corpus named “{name}”. Choose another name.")


def corpus_named(name: str) -> Corpus:
    corpus = Corpus.objects.ready().filter(name=name).first()
    if corpus is None:
        names = ", ".join(Corpus.objects.ready().values_list("name", flat=True)) or "none yet"
        raise UserError(f"There is no corpus named “{name}”. The corpora: {names}.")
    return corpus


def unused_name(name: str) -> str:
    name = checked_name(name, "corpus")
    if Corpus.objects.ready().filter(name=name).exists():
        raise NameTaken(name)
    return name


class SettingsConflict(StaleForm):
    def __init__(self, names: list[str]) -> None:
        super().__init__(
            f"Someone else changed {', '.join(names)} after you read it. Nothing was changed."
        )
        self.names = names


def update_corpus(
    corpus: Corpus, seen: Mapping[str, Any] | None = None, user: User | None = None, **changes: Any
) -> None:
    """`seen` holds settings as the sender read them. Those that they left alone are not written."""
    seen = seen or {}
    changes = {key: new for key, new in changes.items() if key not in seen or new != seen[key]}
    if "name" in changes:
        changes["name"] = checked_name(changes["name"], "corpus")
    for side in SIDES:
        if (name := f"{side}_language") in changes:
            changes[name] = checked_language(changes[name], side)
    if "link_labels" in changes:
        changes["link_labels"] = [checked_name(x, "link label") for x in changes["link_labels"]]
    if corpus.free_links and changes.get("free_links") is False:
        _check_only_bicliques(corpus)
    try:
        _store_settings(corpus, changes, seen, user)
    except IntegrityError:
        raise NameTaken(changes.get("name", corpus.name)) from None
    corpus.refresh_from_db()


@transaction.atomic
def _store_settings(
    corpus: Corpus, changes: dict[str, Any], seen: Mapping[str, Any], user: User | None
) -> None:
    lock_corpus(corpus)
    corpus.refresh_from_db()
    if conflicts := [
        key
        for key, new in changes.items()
        if key in seen and getattr(corpus, key) not in (seen[key], new)
    ]:
        raise SettingsConflict(conflicts)
    if corpus.guidelines not in ("", changes.get("guidelines", corpus.guidelines)):
        name = user.get_username() if user else ""
        corpus.earlier_guidelines.create(text=corpus.guidelines, replaced_by=name)
    Corpus.objects.filter(pk=corpus.pk).update(**changes)
    for side in SIDES:
        if (before := corpus.language_of(side)) != changes.get(f"{side}_language", before):
            events.announce(events.language_changed, corpus=corpus, side=side, before=before)


@transaction.atomic
def add_link_labels(corpus: Corpus, labels: Sequence[str]) -> None:
    """Those that a file's links carry, so that annotators can keep and use them."""
    if labels:
        lock_corpus(corpus)
        corpus.refresh_from_db(fields=["link_labels"])
        update_corpus(corpus, link_labels=list(dict.fromkeys([*corpus.link_labels, *labels])))


def purge_corpus(corpus: Corpus) -> None:
    """Delete for good, in short transactions so that nobody's save waits on it."""
    while delete_last_pairs(corpus, keep=0):
        pass
    corpus.delete()


def delete_last_pairs(corpus: Corpus, keep: int) -> bool:
    """Delete one batch from the end, sparing the first `keep` pairs. False if there was none."""
    last = corpus.stored_pairs.aggregate(last=Max("number"))["last"] or 0
    above = max(keep, last - PAIRS_PER_DELETE)
    return corpus.stored_pairs.filter(number__gt=above).only("pk").delete()[0] > 0


def _check_only_bicliques(corpus: Corpus) -> None:
    """The setting must not promise of people's links what is already untrue."""
    editable = corpus.layers.filter(kind=LayerKind.PERSON)
    for alignment in list(Alignment.objects.filter(layer__in=editable)):
        if not are_bicliques(alignment.link_set.cells):
            raise UserError(
                f"Free links are in use: see pair {alignment.pair.position} of “{alignment.layer}”."
            )
