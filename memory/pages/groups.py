"""The Links page: filters, counts as bars or as a table, and the groups in context."""

from collections import Counter
from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Paginator
from django.http import HttpResponse, QueryDict

from annotation.api.errors import checked
from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.models import LayerKind
from annotation.pages.base import SignedInRequest, corpus_page, render_in
from annotation.queries.corpora import best_first
from annotation.queries.decision_plans import MAX_OCCURRENCES
from annotation.queries.permissions import Access, Permission
from memory.api.groups import GroupQuerySerializer, groups_for
from memory.groups.fields import ATTRIBUTES, KINDS, SHAPES, fields_of
from memory.groups.finding import Groups
from memory.pages.decisions import OUTCOME
from memory.pages.ticks import tick_of

GROUPS_PER_PAGE = 25
BARS = 40
CROSSED = 12
PARTS_OF_SPEECH = {
    **{"NOUN": "noun", "PROPN": "proper noun", "VERB": "verb", "AUX": "auxiliary"},
    **{"ADJ": "adjective", "ADV": "adverb", "PRON": "pronoun", "DET": "determiner"},
    **{"ADP": "preposition", "CCONJ": "coordinator", "SCONJ": "subordinator", "NUM": "number"},
    **{"PART": "particle", "INTJ": "interjection", "PUNCT": "punctuation", "SYM": "symbol"},
    "X": "other",
}


@corpus_page()
def links_page(request: SignedInRequest, access: Access) -> HttpResponse:
    corpus, asked = access.corpus, request.GET.copy()
    layers = best_first(access.layers(), access.user.pk)
    titles = fields_of(corpus)
    context: dict[str, Any] = {
        "layers": layers,
        "asked": asked,
        "sides": [
            {"name": x, "language": corpus.language_of(x), "cql": asked.get(x, "")}
            | {name: asked.get(f"{x}_{name}", "") for name in ATTRIBUTES}
            for x in SIDES
        ],
        "choices": {"pos": PARTS_OF_SPEECH, "kinds": KINDS, "shapes": SHAPES, "fields": titles},
        "outcome": request.session.pop(OUTCOME, None),
    }
    if "count_by" not in asked:
        asked["count_by"] = "shape"
    context["count_by"] = [*asked.getlist("count_by"), ""][:2]
    context["narrowings"] = [(x, _without(asked, x)) for x in asked.getlist("where")]
    try:
        if layers:
            asked.setdefault("layer", layers[0].name)
            context |= _results(
                groups_for(access, checked(GroupQuerySerializer(data=asked))), access, asked
            )
    except UserError as error:
        context["error"] = error.for_page()
    return render_in(request, access, "links/page.html", **context)


def _results(groups: Groups, access: Access, asked: QueryDict) -> dict[str, Any]:
    page = Paginator(groups, GROUPS_PER_PAGE).get_page(asked.get("page"))  # type: ignore[arg-type,var-annotated]
    layer, first = groups.layer, max(page.start_index() - 1, 0)
    is_gold = layer.kind == LayerKind.GOLD and access.can(Permission.CURATE)
    may_label = is_gold or (layer == access.own_layer and access.can(Permission.ANNOTATE))
    is_all = len(groups) <= MAX_OCCURRENCES
    reached = groups[0 if is_all else first : first + MAX_OCCURRENCES] if may_label else []
    beyond = {
        "value": tick_of(x.shown.hit for x in reached),
        "count": len(reached),
        "is_all": is_all,
    }
    comparing = urlencode({"compare": 1, "layer": layer.name})
    counted = _bars if len(groups.count_by) == 1 else _crossed
    return {
        "page": page,
        "rows": [(shown, facts, may_label and tick_of([shown.hit])) for shown, facts in page],
        "editor_query": "?gold=true" if is_gold else "" if may_label else f"?{comparing}",
        "may_label": may_label,
        "is_gold": is_gold,
        "beyond": beyond if len(reached) > len(page) else None,
        "untagged": [
            x for x in SIDES if not any(one.pos for one in groups.table.words[x].typed[0])
        ],
    } | (counted(groups, asked) if groups.count_by else {})


def _bars(groups: Groups, asked: QueryDict) -> dict[str, Any]:
    bars = [(values[0], n, _narrowed(asked, groups, values)) for values, n in groups.counts[:BARS]]
    return {"bars": bars, "left_out": len(groups.counts) - len(bars)}


def _crossed(groups: Groups, asked: QueryDict) -> dict[str, Any]:
    cells, totals = dict(groups.counts), (Counter[str](), Counter[str]())
    for values, count in groups.counts:
        for total, value in zip(totals, values, strict=True):
            total[value] += count
    rows, columns = totals[0].most_common(BARS), totals[1].most_common(CROSSED)
    table = [
        (x, total, [(cells.get((x, y)), _narrowed(asked, groups, (x, y))) for y, _ in columns])
        for x, total in rows
    ]
    return {
        "columns": columns,
        "table": table,
        "left_out": sum(map(len, totals)) - len(rows + columns),
    }


def _narrowed(asked: QueryDict, groups: Groups, values: tuple[str, ...]) -> str:
    query = asked.copy()
    added = (f"{name}={value}" for name, value in zip(groups.count_by, values, strict=True))
    query.setlist("where", list(dict.fromkeys([*asked.getlist("where"), *added])))
    return _address(query)


def _without(asked: QueryDict, condition: str) -> str:
    query = asked.copy()
    query.setlist("where", [one for one in asked.getlist("where") if one != condition])
    return _address(query)


def _address(query: QueryDict) -> str:
    for name in [
        x for x, values in query.lists() if x == "page" or (x != "count_by" and not any(values))
    ]:
        del query[name]
    return f"?{query.urlencode()}"
