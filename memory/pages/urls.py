from django.urls import path

from annotation.api.urls import CORPUS
from memory.pages import (
    checking,
    concordance,
    decisions,
    encoder,
    fragments,
    jobs,
    lexicon,
    lexicon_parts,
    suggestions,
    suitability,
    translator,
)

urlpatterns = [
    path("concordance/", concordance.concordance, name="concordance"),
    path(CORPUS + "concordance/", concordance.corpus_concordance, name="corpus-concordance"),
    path("concordance/mark/", concordance.mark, name="concordance-mark"),
    path("decisions/", decisions.decide, name="decide"),
    path("decisions/preview/", decisions.preview, name="decision-preview"),
    path("decisions/<int:decision_id>/undo/", decisions.undo, name="decision-undo"),
    path(CORPUS + "memory/", fragments.fragment_list, name="memory"),
    path(CORPUS + "memory/switch/", fragments.fragment_switch, name="fragment-switch"),
    path(CORPUS + "suggestions/", suggestions.suggestions_page, name="suggestions"),
    path(CORPUS + "suggestions/score/", suggestions.score_aligners, name="score-aligners"),
    path(CORPUS + "suggestions/rate/", suggestions.rate_pairs, name="rate-pairs"),
    path(CORPUS + "suggestions/check/", checking.check_my_work, name="check"),
    path(
        CORPUS + "suggestions/check/<int:doubt_id>/dismiss/",
        checking.dismiss_doubt,
        name="dismiss-doubt",
    ),
    path(CORPUS + "lexicon/", lexicon.lexicon_page, name="lexicon"),
    path(CORPUS + "lexicon/entry/", lexicon.change_entry, name="lexicon-entry"),
    path(CORPUS + "lexicon/build/", lexicon_parts.build_part, name="lexicon-build"),
    path(CORPUS + "lexicon/upload/", lexicon_parts.upload_part, name="lexicon-upload"),
    path(
        CORPUS + "lexicon/parts/<int:part_id>/remove/",
        lexicon_parts.remove_part,
        name="lexicon-part-removal",
    ),
    path(CORPUS + "suitability/", suitability.score_pairs, name="score-pairs"),
    path(CORPUS + "translate/", translator.translate, name="translate"),
    path(CORPUS + "jobs/", jobs.job_list, name="jobs"),
    path(CORPUS + "analyse/", jobs.analyse, name="analyse"),
    path(CORPUS + "install-pipeline/", jobs.install_pipeline, name="install-pipeline"),
    path(CORPUS + "fetch-encoder/", encoder.fetch_encoder, name="fetch-encoder"),
]
