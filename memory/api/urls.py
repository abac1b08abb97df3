from django.urls import path

from annotation.api.urls import CORPUS, PAIR
from memory.api import aligning, checking, fragments, reasons, suggestions

urlpatterns = [
    path(CORPUS + "align/", aligning.AlignView.as_view(), name="api-align"),
    path(PAIR + "suggestions/", suggestions.SuggestionsView.as_view(), name="api-suggestions"),
    path(PAIR + "suggestions/why/", reasons.ReasonView.as_view(), name="api-why"),
    path(CORPUS + "check/", checking.CheckView.as_view(), name="api-check"),
    path(CORPUS + "fragments/", fragments.FragmentListView.as_view(), name="api-fragments"),
    path(CORPUS + "fragments/switch/", fragments.FragmentSwitchView.as_view(), name="api-switch"),
]
