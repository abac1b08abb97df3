from django.urls import path

from annotation.api.urls import CORPUS, PAIR
from memory.api import aligning, suggestions

urlpatterns = [
    path(CORPUS + "align/", aligning.AlignView.as_view(), name="api-align"),
    path(PAIR + "suggestions/", suggestions.SuggestionsView.as_view(), name="api-suggestions"),
]
