from django.urls import path

from annotation.api.urls import CORPUS, PAIR
from memory.api import aligning, checking, concordance, fragments, reasons, suggestions

urlpatterns = [
    path(CORPUS + "align/", aligning.AlignView.as_view(), name="api-align"),
    path(PAIR + "suggestions/", suggestions.SuggestionsView.as_view(), name="api-suggestions"),
    path(PAIR + "suggestions/why/", reasons.ReasonView.as_view(), name="api-why"),
    path(CORPUS + "check/", checking.CheckView.as_view(), name="api-check"),
    path(CORPUS + "fragments/", fragments.FragmentListView.as_view(), name="api-fragments"),
    path(CORPUS + "fragments/switch/", fragments.FragmentSwitchView.as_view(), name="api-switch"),
    path("concordance/", concordance.ConcordanceView.as_view(), name="api-concordance"),
    path("concordance/export/", concordance.SheetView.as_view(), name="api-concordance-sheet"),
    path("concordance/mark/", concordance.MarkView.as_view(), name="api-concordance-mark"),
]
