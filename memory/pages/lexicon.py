"""The Lexicon tab: searching and correcting entries."""

from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from annotation.actions.importing.uploads import MAX_BYTES
from annotation.api.errors import checked
from annotation.errors import UserError
from annotation.models import Status
from annotation.pages.base import corpus_page, errors_as_messages, page_of, render_in
from annotation.queries.permissions import Access, Permission, jobs_of
from memory.api.lexicon import LexiconEntrySerializer, LexiconFilterSerializer
from memory.lexicon import correcting
from memory.lexicon.jobs import LexiconJob
from memory.lexicon.listing import REMOVED, SELECTIONS, find_entries
from memory.lexicon.parts import parts_for
from memory.methods.lexicon.entries import GAP, MAX_TERM_LENGTH, TOP_CLASS, Entry
from memory.models.lexicons import LexiconEntry, Origin
from memory.pages.lexicon_parts import UploadForm

OUTCOME_SHOWN_FOR = timedelta(minutes=10)


@corpus_page()
def lexicon_page(request: HttpRequest, access: Access) -> HttpResponse:
    corpus, parts = access.corpus, parts_for(access)
    filters = LexiconFilterSerializer(data=request.GET)
    # A mistyped address shows every entry, where the API would refuse it.
    query = filters.validated_data if filters.is_valid() else {}
    page = page_of(request, find_entries(parts, **query))
    origins = {part.origin for part in parts}
    if Origin.CORRECTED in origins:
        origins.add(REMOVED)
    jobs, gold = jobs_of(access.user).filter(corpus=corpus, kind=LexiconJob.name), access.gold
    latest = jobs.filter(touched_at__gt=timezone.now() - OUTCOME_SHOWN_FOR, started_by=access.user)
    return render_in(
        request,
        access,
        "lexicon/page.html",
        query=query,
        page=page,
        rows=[(row, _searches(access, row)) for row in page],
        is_empty=not parts,
        parts=[part for part in parts if part.origin != Origin.CORRECTED],
        selections={name: label for name, label in SELECTIONS.items() if name in origins},
        editing=request.GET.get("edit") if access.can(Permission.CURATE) else None,
        jobs=list(corpus.jobs.active().filter(pk__in=jobs)) or ([] if request.GET else latest[:1]),
        has_gold=gold and gold.alignments.filter(status=Status.DONE).exists(),
        upload_form=UploadForm(corpus),
        limits={"term": MAX_TERM_LENGTH, "class": TOP_CLASS, "bytes": MAX_BYTES},
    )


def _searches(access: Access, row: LexiconEntry) -> dict[str, str]:
    """The concordancer's addresses for each term, and for the pairs that hold both."""
    source, target = (
        term.replace("...", GAP).replace(GAP, " .. ") for term in (row.source, row.target)
    )
    is_of_forms = row.part.origin in (Origin.INDUCED, Origin.GOLD) and not row.part.on_lemmas
    queries = {
        "source": {"q": source, "side": "source"},
        "target": {"q": target, "side": "target"},
        "both": {"q": source, "side": "source", "other": target},
    }
    forms = {} if is_of_forms else {"inflected": "on"}
    return {
        name: reverse("corpus-concordance", args=[access.corpus.pk], query=query | forms)
        for name, query in queries.items()
    }


@require_POST
@corpus_page(Permission.CURATE)
def change_entry(request: HttpRequest, access: Access) -> HttpResponse:
    """The query string is the list's, so that the curator comes back to the same place."""
    asked, anchor = request.GET.copy(), ""
    action, key = request.POST.get("action"), request.POST.get("key", "")
    with errors_as_messages(request):
        if action == "add":
            row = correcting.add_entry(access, Entry(**_fields(request)))
            asked.clear()
            asked["q"] = row.source
            messages.success(request, f"Added “{row}”.")
        elif action == "correct":
            row = correcting.correct_entry(
                access, key, request.POST.get("seen"), **_fields(request)
            )
            messages.success(request, f"Saved “{row}”.")
            anchor = f"#entry-{row.key}"
        elif action == "remove":
            row = correcting.remove_entry(access, key)
            messages.success(request, f"Removed “{row}”. You can restore it under Removed.")
        elif action == "restore":
            messages.success(request, f"Restored “{correcting.restore_entry(access, key)}”.")
        else:
            raise UserError("Choose whether to add, correct, remove or restore an entry.")
        asked.pop("edit", None)
    return redirect(reverse("lexicon", args=[access.corpus.pk], query=asked) + anchor)


def _fields(request: HttpRequest) -> dict[str, Any]:
    return checked(LexiconEntrySerializer(data=request.POST))
