from django.urls import path

from annotation.api import alignments, corpora, jobs, layers, pairs

CORPUS = "corpora/<int:corpus_id>/"
PAIR = CORPUS + "pairs/<int:number>/"

urlpatterns = [
    path("corpora/", corpora.CorpusListView.as_view(), name="api-corpora"),
    path(CORPUS, corpora.CorpusView.as_view(), name="api-corpus"),
    path(CORPUS + "layers/", layers.LayerListView.as_view(), name="api-layers"),
    path(CORPUS + "export/", layers.ExportView.as_view(), name="api-export"),
    path(CORPUS + "pairs/", pairs.PairListView.as_view(), name="api-pairs"),
    path(PAIR, pairs.PairView.as_view(), name="api-pair"),
    path(PAIR + "alignment/", alignments.AlignmentView.as_view(), name="api-alignment"),
    path(PAIR + "history/", alignments.HistoryView.as_view(), name="api-history"),
    path("jobs/", jobs.JobListView.as_view(), name="api-jobs"),
    path("jobs/<int:job_id>/", jobs.JobView.as_view(), name="api-job"),
    path("jobs/<int:job_id>/cancel/", jobs.CancelJobView.as_view(), name="api-job-cancel"),
]
