"""Storing a person's word that a translation is good or bad."""

from collections.abc import Sequence

from django.db import transaction

from annotation.errors import UserError
from annotation.queries.permissions import Access, Permission
from memory.concordance.filtering import ask_to_train
from memory.concordance.options import SearchOptions
from memory.concordance.scopes import Scope, View
from memory.concordance.search import search
from memory.concordance.verdicts import query_digest
from memory.methods.concordance.spotters.occurrences import phrase_at
from memory.models import TranslationMark
from memory.training.model_files import digest


def mark_translation(
    accesses: Sequence[Access], options: SearchOptions, key: str, is_good: bool | None
) -> None:
    """Mark every variant of the group, or with None take the marks back.

    A mark is kept in each corpus where the variant occurs and the person may annotate.
    """
    translation = search(accesses, options).translation(key)
    if translation is None:
        raise UserError("This search no longer gives that translation. Search again.")
    by_corpus = {access.corpus.pk: access for access in accesses}
    examples = {(hit.corpus.pk, hit.side, hit.translation): hit for hit in translation.hits}
    holders = {pk: by_corpus[pk] for pk, _, _ in examples}
    allowed = {pk: access for pk, access in holders.items() if access.can(Permission.ANNOTATE)}
    if not allowed:
        next(iter(holders.values())).require(Permission.ANNOTATE)

    with transaction.atomic():
        for (pk, side, words), hit in examples.items():
            if access := allowed.get(pk):
                identity = {
                    "corpus": access.corpus,
                    "user": access.user,
                    "side": side,
                    "query_digest": query_digest(Scope(View.of(access), side), options.query),
                    "translation_digest": digest(words),
                }
                # A new row each time, so that the count and the last id tell of any change.
                TranslationMark.objects.filter(**identity).delete()
                if is_good is not None:
                    query = phrase_at(hit.query_tokens, hit.query_positions)
                    mark = TranslationMark(**identity, query=query, translation=words)
                    mark.is_good = is_good
                    TranslationMark.objects.bulk_create([mark], ignore_conflicts=True)
    for access in allowed.values():
        ask_to_train(View.of(access))
