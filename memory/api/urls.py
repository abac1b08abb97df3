from django.urls import path

from annotation.api.urls import CORPUS, PAIR
from memory.api import (
    aligning,
    checking,
    concordance,
    examples,
    fragments,
    groups,
    lexicon,
    models,
    reasons,
    suggestions,
    suitability,
    translator,
)

urlpatterns = [
    path(CORPUS + "align/", aligning.AlignView.as_view(), name="api-align"),
    path(PAIR + "suggestions/", suggestions.SuggestionsView.as_view(), name="api-suggestions"),
    path(PAIR + "suggestions/why/", reasons.ReasonView.as_view(), name="api-why"),
    path(CORPUS + "model/", models.ModelView.as_view(), name="api-model"),
    path(CORPUS + "starting-model/", models.StartingModelView.as_view(), name="api-starting-model"),
    path(CORPUS + "check/", checking.CheckView.as_view(), name="api-check"),
    path(CORPUS + "fragments/", fragments.FragmentListView.as_view(), name="api-fragments"),
    path(CORPUS + "fragments/switch/", fragments.FragmentSwitchView.as_view(), name="api-switch"),
    path(CORPUS + "lexicon/", lexicon.LexiconView.as_view(), name="api-lexicon"),
    path(
        CORPUS + "lexicon/entries/<slug:key>/",
        lexicon.LexiconEntryView.as_view(),
        name="api-lexicon-entry",
    ),
    path(CORPUS + "lexicon/build/", lexicon.LexiconBuildView.as_view(), name="api-lexicon-build"),
    path(
        CORPUS + "lexicon/export/", lexicon.LexiconExportView.as_view(), name="api-lexicon-export"
    ),
    path(CORPUS + "suitability/", suitability.SuitabilityView.as_view(), name="api-suitability"),
    path(CORPUS + "translate/", translator.TranslateView.as_view(), name="api-translate"),
    path(CORPUS + "translate/write/", translator.WriteView.as_view(), name="api-translate-write"),
    path(CORPUS + "translate/pairs/", translator.AddPairView.as_view(), name="api-translate-add"),
    path(CORPUS + "examples/", examples.ExamplesView.as_view(), name="api-examples"),
    path(CORPUS + "examples/pairs/", examples.ExamplePairsView.as_view(), name="api-example-pairs"),
    path(CORPUS + "examples/export/", examples.DownloadView.as_view(), name="api-examples-export"),
    path(CORPUS + "links/", groups.GroupsView.as_view(), name="api-links"),
    path(CORPUS + "links/export/", groups.GroupSheetView.as_view(), name="api-links-sheet"),
    path("concordance/", concordance.ConcordanceView.as_view(), name="api-concordance"),
    path("concordance/export/", concordance.SheetView.as_view(), name="api-concordance-sheet"),
    path("concordance/mark/", concordance.MarkView.as_view(), name="api-concordance-mark"),
]
