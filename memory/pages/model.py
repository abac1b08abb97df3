"""The Model page: taking the learned aligner away, and starting from another's."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from annotation.api.errors import checked
from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES
from annotation.models import Corpus
from annotation.pages.base import corpus_page, errors_as_messages, render_in
from annotation.queries.permissions import Access, Permission, accesses_of
from memory.api.models import StartingSerializer, start_as_asked
from memory.fragments.jobs import training_layers
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.aligners.registry import DEFAULT_ALIGNER
from memory.models import StartingModel
from memory.suggestions.portable import HOLDS_WORDS, MAX_STARTING_BYTES, start_from
from memory.training import neural, tuning
from memory.training.finished_pairs import done_best_first


def _languages(corpus: Corpus) -> list[str]:
    return [primary_language(corpus.language_of(side)) for side in SIDES]


@corpus_page(Permission.MANAGE)
def model_page(request: HttpRequest, access: Access) -> HttpResponse:
    corpus, seen = access.corpus, request.POST.get("seen")
    if request.method == "POST":
        with errors_as_messages(request):
            if "remove" in request.POST:
                start_from(corpus, None, seen=seen)
            else:
                fields = (*request.POST.items(), *request.FILES.items())
                sent = {name: value for name, value in fields if value}
                start_as_asked(access, checked(StartingSerializer(data=sent)), seen)
                messages.success(request, "Suggestions now start from that model.")
        return redirect("model", corpus.pk)
    layer_ids = list(training_layers(corpus).values_list("pk", flat=True))
    others = (one.corpus for one in accesses_of(access.user) if one.can(Permission.EXPORT))
    return render_in(
        request,
        access,
        "memory/model.html",
        finished=done_best_first(layer_ids).order_by().values("pair").distinct().count(),
        is_tuned=bool(tuning.stored_key(corpus, layer_ids)),
        tuning=corpus.jobs.filter(kind=tuning.TuningJob.name).first(),
        encoder=neural.encoder_name() if neural.encoder_identity() else "",
        is_adaptive=(corpus.aligner or DEFAULT_ALIGNER) == AdaptiveAligner.name,
        tuned_from=tuning.MIN_PAIRS,
        start=StartingModel.objects.filter(corpus=corpus).defer("content").first(),
        others=[one for one in others if one != corpus and _languages(one) == _languages(corpus)],
        warning=HOLDS_WORDS,
        max_bytes=MAX_STARTING_BYTES,
    )
