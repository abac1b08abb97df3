from django.urls import path

from annotation.api import alignments, corpora, evaluation, jobs, layers, pairs, review

CORPUS = "corpora/<int:corpus_id>/"
PAIR = CORPUS + "pairs/<int:number>/"

urlpatterns = [
    path("corpora/", corpora.CorpusListView.as_view(), name="api-corpora"),
    path(CORPUS, corpora.CorpusView.as_view(), name="api-corpus"),
    path(CORPUS + "layers/", layers.LayerListView.as_view(), name="api-layers"),
    path(CORPUS + "layers/evaluate/", evaluation.EvaluationView.as_view(), name="api-evaluate"),
    path(CORPUS + "export/", layers.ExportView.as_view(), name="api-export"),
    path(CORPUS + "pairs/", pairs.PairListView.as_view(), name="api-pairs"),
    path(PAIR, pairs.PairView.as_view(), name="api-pair"),
    path(PAIR + "alignment/", alignments.AlignmentView.as_view(), name="api-alignment"),
    path(PAIR + "history/", alignments.HistoryView.as_view(), name="api-history"),
    path(PAIR + "flag/", alignments.FlagView.as_view(), name="api-flag"),
    path(PAIR + "comparison/", review.ComparisonView.as_view(), name="api-comparison"),
    path(PAIR + "gold/alignment/", review.GoldView.as_view(), name="api-gold"),
    path(PAIR + "gold/history/", review.GoldHistoryView.as_view(), name="api-gold-history"),
    path(PAIR + "gold/flag/", review.GoldFlagView.as_view(), name="api-gold-flag"),
    path(CORPUS + "gold/merge/", review.MergeView.as_view(), name="api-merge"),
    path("jobs/", jobs.JobListView.as_view(), name="api-jobs"),
    path("jobs/<int:job_id>/", jobs.JobView.as_view(), name="api-job"),
    path("jobs/<int:job_id>/cancel/", jobs.CancelJobView.as_view(), name="api-job-cancel"),
]
