"""Reading a document with its links: a member's, and a visitor's of a published release."""

from collections.abc import Iterable
from urllib.parse import urlencode
from uuid import UUID

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.views.decorators.http import require_safe

from annotation.api.releases import release_file
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.losses import KINDS, LossTally
from annotation.formats.html.passages import reading_view
from annotation.models import PublishedPage
from annotation.pages.base import corpus_page, page_of, render_in
from annotation.queries.corpora import best_first
from annotation.queries.export import header_of
from annotation.queries.permissions import Access, Permission, published_release
from annotation.queries.records import records_of


def _text(header: CorpusHeader, pairs: Iterable[PairRecord]) -> SafeString:
    return mark_safe("".join(reading_view(header, pairs, LossTally(KINDS - {"status"}, []))))


@corpus_page()
def read_document(request: HttpRequest, access: Access, document_id: int) -> HttpResponse:
    corpus = access.corpus
    document = get_object_or_404(corpus.documents, pk=document_id)
    layers = best_first(access.layers(), access.user.pk)
    chosen = [one for one in layers if one.name == request.GET.get("layer")] or layers[:1]
    page = page_of(request, document.positions(), PublishedPage.PAIRS)
    records = records_of(corpus, chosen, None, document, page.object_list)  # type: ignore[arg-type]
    text = _text(header_of(corpus, chosen, document), records)
    context = {"document": document, "layers": layers, "chosen": chosen, "page": page, "text": text}
    if chosen and access.can(Permission.EXPORT):
        asked = urlencode({"format": "html", "layer": chosen[0].name, "document": document.pk})
        context["download"] = f"{reverse('api-export', args=[corpus.pk])}?{asked}"
    return render_in(request, access, "documents/read.html", **context)


@require_safe
@login_not_required
def published(request: HttpRequest, public_id: UUID) -> HttpResponse:
    """All that it shows comes from the frozen file, and nothing from the corpus as it is now."""
    release = published_release(public_id)
    contents = list(release.pages.values_list("pk", "title", "opens_document"))
    page = page_of(request, contents, 1)
    header, pairs = release.pages.get(pk=page[0][0]).read()
    context = {
        "release": release,
        "header": header,
        "title": page[0][1],
        "contents": [(n, title) for n, (_, title, opens) in enumerate(contents, 1) if opens],
        "page": page,
        "text": _text(header, pairs),
    }
    return render(request, "documents/published.html", context)


@require_safe
@login_not_required
def published_xml(request: HttpRequest, public_id: UUID) -> HttpResponseBase:
    release = published_release(public_id)
    return release_file(release, release.pages.earliest("pk").read()[0].name)
