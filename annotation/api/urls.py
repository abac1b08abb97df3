from django.urls import path

from annotation.api import (
    agreement,
    alignments,
    corpora,
    decisions,
    discussion,
    evaluation,
    exports,
    imports,
    inbox,
    jobs,
    layers,
    pairs,
    releases,
    review,
    words,
)

CORPUS = "corpora/<int:corpus_id>/"
PAIR = CORPUS + "pairs/<int:number>/"
THREAD = CORPUS + "threads/<int:thread_id>/"

urlpatterns = [
    path("corpora/", corpora.CorpusListView.as_view(), name="api-corpora"),
    path(CORPUS, corpora.CorpusView.as_view(), name="api-corpus"),
    path(CORPUS + "undelete/", corpora.UndeleteView.as_view(), name="api-undelete"),
    path("deleted-corpora/", corpora.DeletedCorpusListView.as_view(), name="api-deleted-corpora"),
    path(CORPUS + "layers/", layers.LayerListView.as_view(), name="api-layers"),
    path(CORPUS + "layers/import/", imports.LayerImportView.as_view(), name="api-import-layer"),
    path(CORPUS + "append/", imports.AppendView.as_view(), name="api-append"),
    path(CORPUS + "layers/evaluate/", evaluation.EvaluationView.as_view(), name="api-evaluate"),
    path(CORPUS + "export/", exports.ExportView.as_view(), name="api-export"),
    path(
        CORPUS + "export/reports/",
        exports.ExportReportListView.as_view(),
        name="api-export-reports",
    ),
    path(CORPUS + "releases/", releases.ReleaseListView.as_view(), name="api-releases"),
    path(
        CORPUS + "releases/<int:release_id>/",
        releases.ReleaseFileView.as_view(),
        name="api-release",
    ),
    path(CORPUS + "agreement/", agreement.AgreementView.as_view(), name="api-agreement"),
    path(CORPUS + "agreement/pairs/", agreement.DisagreementView.as_view(), name="api-disputed"),
    path(CORPUS + "pairs/", pairs.PairListView.as_view(), name="api-pairs"),
    path(PAIR, pairs.PairView.as_view(), name="api-pair"),
    path(PAIR + "alignment/", alignments.AlignmentView.as_view(), name="api-alignment"),
    path(PAIR + "history/", alignments.HistoryView.as_view(), name="api-history"),
    path(PAIR + "svg/", exports.FigureView.as_view(), name="api-figure"),
    path(PAIR + "words/", words.WordsView.as_view(), name="api-words"),
    path(PAIR + "words/undo/", words.UndoWordsView.as_view(), name="api-undo-words"),
    path(PAIR + "flag/", alignments.FlagView.as_view(), name="api-flag"),
    path(PAIR + "comparison/", review.ComparisonView.as_view(), name="api-comparison"),
    path(PAIR + "gold/alignment/", review.GoldView.as_view(), name="api-gold"),
    path(PAIR + "gold/history/", review.GoldHistoryView.as_view(), name="api-gold-history"),
    path(PAIR + "gold/flag/", review.GoldFlagView.as_view(), name="api-gold-flag"),
    path(CORPUS + "gold/merge/", review.MergeView.as_view(), name="api-merge"),
    path(PAIR + "threads/", discussion.PairThreadsView.as_view(), name="api-pair-threads"),
    path(CORPUS + "threads/", discussion.CorpusThreadsView.as_view(), name="api-threads"),
    path(THREAD, discussion.ThreadView.as_view(), name="api-thread"),
    path(THREAD + "comments/", discussion.RepliesView.as_view(), name="api-replies"),
    path(THREAD + "read/", discussion.ReadingView.as_view(), name="api-thread-read"),
    path(
        CORPUS + "comments/<int:comment_id>/", discussion.CommentView.as_view(), name="api-comment"
    ),
    path(CORPUS + "mentionable/", discussion.MentionableView.as_view(), name="api-mentionable"),
    path("decisions/", decisions.DecisionListView.as_view(), name="api-decisions"),
    path("decisions/preview/", decisions.DecisionPreviewView.as_view(), name="api-preview"),
    path("decisions/<int:decision_id>/undo/", decisions.UndoView.as_view(), name="api-undo"),
    path("inbox/", inbox.InboxView.as_view(), name="api-inbox"),
    path("inbox/unread/", inbox.UnreadView.as_view(), name="api-unread"),
    path("jobs/", jobs.JobListView.as_view(), name="api-jobs"),
    path("jobs/<int:job_id>/", jobs.JobView.as_view(), name="api-job"),
    path("jobs/<int:job_id>/cancel/", jobs.CancelJobView.as_view(), name="api-job-cancel"),
]
