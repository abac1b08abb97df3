"""The translator's page. Its script does the work, through the API."""

from django.db.models.functions import Length
from django.http import HttpRequest, HttpResponse

from annotation.bitext.sentences import SIDES
from annotation.pages.base import corpus_page, render_in
from annotation.queries.corpora import pairs_between
from annotation.queries.permissions import Access
from annotation.templatetags.languages import language_name_of
from memory.api.translator import MAX_CHARACTERS
from memory.translation.exporting import FORMATS

MAX_PAIRS_UNASKED = 2000
"""The page gathers a corpus's examples by itself if that takes only seconds."""
SAMPLES, SAMPLED_PAIRS, SHORTEST, LONGEST = 3, 100, 20, 90


@corpus_page()
def translate(request: HttpRequest, access: Access) -> HttpResponse:
    corpus = access.corpus
    first_pairs = pairs_between(corpus, 1, SAMPLED_PAIRS).alias(length=Length("source_text"))
    samples = first_pairs.filter(length__gte=SHORTEST, length__lte=LONGEST)[:SAMPLES]
    sides = {
        side: {
            "code": corpus.language_of(side),
            "name": language_name_of(corpus.language_of(side)),
            "samples": [pair.sentence(side).text for pair in samples],
        }
        for side in SIDES
    }
    setup = {
        "corpus": corpus.pk,
        "sides": sides,
        "buildsUnasked": corpus.pair_count <= MAX_PAIRS_UNASKED,
        "mayAdd": access.may["curate"],
    }
    context = {"layers": access.layers(), "formats": FORMATS, "most_characters": MAX_CHARACTERS}
    return render_in(request, access, "translator/page.html", setup=setup, **context)
