"""Changing the tokens of a whole corpus, after a preview."""

from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse

from annotation.actions.repairs import tokens
from annotation.api.errors import checked
from annotation.api.repairs import TokenChangeSerializer
from annotation.bitext.sentences import SIDES
from annotation.bitext.tokenizer import TOKENIZERS
from annotation.pages.base import corpus_page, errors_as_messages, render_in
from annotation.queries.permissions import Access, Permission

CHANGES_SHOWN = 20


def _change(sent: QueryDict) -> tokens.TokenChange:
    given: dict[str, Any] = {name: sent[name] for name in ("side", "tokenizer") if sent.get(name)}
    # An underscore stands for a space inside a token, as it does in many corpora.
    before, after = sent.get("before", "").split(), sent.get("after", "").split()
    if "".join(before) != "".join(after):
        before, after = ([x.replace("_", " ") for x in some] for some in (before, after))
    given |= {"before": before, "after": after}
    return tokens.TokenChange(**checked(TokenChangeSerializer(data=given)))


@corpus_page(Permission.CURATE)
def token_changes(request: HttpRequest, access: Access) -> HttpResponse:
    corpus, context = access.corpus, dict[str, Any]()
    changes = corpus.repairs.filter(document=None).select_related("made_by")
    with errors_as_messages(request):
        if (undone := request.POST.get("undo", "")[:12]).isdecimal():
            tokens.start_undoing(get_object_or_404(changes, pk=undone), access.user)
        elif request.method == "POST":
            tokens.start_change(corpus, _change(request.POST), access.user)
        elif request.GET.keys() & {"before", "tokenizer"}:
            change = _change(request.GET)
            seen = tokens.preview(corpus, change)
            examples = [(pair, pair.sentence(change.side), new) for pair, new in seen.examples]
            context = {
                "preview": seen,
                "examples": examples,
                "language": corpus.language_of(change.side),
            }
    if request.method == "POST":
        return redirect(
            reverse("tokens", args=[corpus.pk], query={"side": request.POST.get("side", "")})
        )
    return render_in(
        request,
        access,
        "corpora/tokens.html",
        sides=[(x, corpus.language_of(x), TOKENIZERS[corpus.tokenizer_of(x)]) for x in SIDES],
        tokenizers=TOKENIZERS,
        asked=request.GET,
        job=corpus.jobs.filter(kind=tokens.TokenChangeJob.name).first(),
        changes=changes[:CHANGES_SHOWN],
        **context,
    )
