"""The Links page: filters, counts, and the groups in context."""

from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpResponse, QueryDict

from annotation.api.errors import checked
from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.models import Corpus, LayerKind
from annotation.pages.base import SignedInRequest, corpus_page, render_in
from annotation.queries.corpora import best_first
from annotation.queries.decision_plans import MAX_OCCURRENCES
from annotation.queries.permissions import Access
from memory.api.groups import GroupQuerySerializer, editor_query, groups_for, may_edit
from memory.groups.fields import ATTRIBUTES, KINDS, SHAPES, TITLES
from memory.groups.finding import Groups
from memory.pages.decisions import OUTCOME
from memory.pages.group_counts import Counts, address_with, split_conditions
from memory.pages.ticks import tick_of

GROUPS_PER_PAGE = 25
MAX_METADATA_CHOICES = 50
"""A name with more values is reached by counting by it."""
PARTS_OF_SPEECH = {
    "NOUN": "noun",
    "PROPN": "proper noun",
    "VERB": "verb",
    "AUX": "auxiliary",
    "ADJ": "adjective",
    "ADV": "adverb",
    "PRON": "pronoun",
    "DET": "determiner",
    "ADP": "preposition",
    "CCONJ": "coordinator",
    "SCONJ": "subordinator",
    "NUM": "number",
    "PART": "particle",
    "INTJ": "interjection",
    "PUNCT": "punctuation",
    "SYM": "symbol",
    "X": "other",
}


@corpus_page()
def links_page(request: SignedInRequest, access: Access) -> HttpResponse:
    layers, asked = best_first(access.layers(), access.user.pk), request.GET.copy()
    asked.setdefault("count_by", "shape")
    context = {"layers": layers, "outcome": request.session.pop(OUTCOME, None)}
    if layers:
        asked.setdefault("layer", layers[0].name)
        context |= _form(access.corpus, asked)
        try:
            context |= _results(access, asked)
        except UserError as error:
            context["error"] = error.for_page()
    return render_in(request, access, "links/page.html", **context)


def _form(corpus: Corpus, asked: QueryDict) -> dict[str, Any]:
    sides = [
        {"name": side, "language": corpus.language_of(side), "cql": asked.get(side, "")}
        | {name: asked.get(f"{side}_{name}", "") for name in ATTRIBUTES}
        for side in SIDES
    ]
    return {
        "asked": asked,
        "sides": sides,
        "choices": {"pos": PARTS_OF_SPEECH, "kinds": KINDS, "shapes": SHAPES},
        "fields": TITLES,
        "count_by": [*asked.getlist("count_by"), ""][:2],
    }


def _results(access: Access, asked: QueryDict) -> dict[str, Any]:
    others, chosen = split_conditions(asked)
    query = checked(GroupQuerySerializer(data=asked))
    counted = groups_for(access, query | {"where": others})
    groups = counted.narrowed(chosen)
    page: Page = Paginator(groups, GROUPS_PER_PAGE).get_page(asked.get("page"))  # type: ignore[arg-type]
    in_editor = editor_query(access, groups.layer)
    return {
        "fields": groups.fields.titles,
        "count_by": [*groups.count_by, "", ""][:2],
        "metadata": _metadata_choices(groups),
        "conditions": _conditions(groups, asked, others + chosen),
        "untagged": groups.lacking_tags().values(),
        "page": page,
        "rows": [(*x, tick_of([x.shown.hit]), _tags(x.facts), x.url(in_editor)) for x in page],
        **(_relabelling(groups, page) if may_edit(access, groups.layer) else {}),
        **Counts(counted, asked).context(),
    }


def _metadata_choices(groups: Groups) -> list[tuple[str, str, list[str]]]:
    return [
        (name, groups.fields.titles[name], sorted(values))
        for name, values in groups.fields.metadata_values().items()
        if len(values) <= MAX_METADATA_CHOICES and name in groups.fields.titles
    ]


def _conditions(groups: Groups, asked: QueryDict, conditions: list[str]) -> list[dict[str, str]]:
    """Each as it is sent and as it is shown, with the address that drops it."""
    shown = []
    for text in conditions:
        name, value = groups.fields.condition(text)
        without = address_with(asked, [other for other in conditions if other != text])
        title = groups.fields.titles[name]
        shown.append({"text": text, "title": title, "value": value, "without": without})
    return shown


def _tags(facts: dict[str, str]) -> str:
    tags = [facts[f"{side}.pos"] for side in SIDES]
    return " → ".join(one or "∅" for one in tags) if any(tags) else ""


def _relabelling(groups: Groups, page: Page) -> dict[str, Any]:
    is_all = len(groups) <= MAX_OCCURRENCES
    first = 0 if is_all else page.start_index() - 1
    reached = groups.hits(slice(first, first + MAX_OCCURRENCES))
    beyond = {"value": tick_of(reached), "count": len(reached), "is_all": is_all}
    return {
        "may_edit": True,
        "may_label": bool(groups.corpus.link_labels),
        "is_gold": groups.layer.kind == LayerKind.GOLD,
        "beyond": beyond if len(reached) > len(page) else None,
    }
