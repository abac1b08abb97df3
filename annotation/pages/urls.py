from django.contrib.auth.views import LogoutView
from django.urls import path

from annotation.api.urls import CORPUS, PAIR
from annotation.pages import accounts, corpora, evaluation, imports, jobs, layers, pairs

urlpatterns = [
    path("", corpora.corpus_list, name="corpora"),
    path("setup/", accounts.setup, name="setup"),
    path("login/", accounts.login, name="login"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("account/", accounts.account, name="account"),
    path("account/tokens/<int:token_id>/revoke/", accounts.revoke_token, name="revoke-token"),
    path("corpora/new/", imports.new_corpus, name="new-corpus"),
    path("corpora/new/paste/", imports.new_corpus, {"pasting": True}, name="paste-corpus"),
    path("corpora/new/<uuid:upload_id>/", imports.preview, name="preview"),
    path("jobs/<int:job_id>/", jobs.job_page, name="job"),
    path("jobs/<int:job_id>/cancel/", jobs.cancel, name="cancel-job"),
    path(CORPUS, pairs.pair_list, name="corpus"),
    path(CORPUS + "continue/", pairs.continue_aligning, name="continue"),
    path(CORPUS + "settings/", corpora.corpus_settings, name="corpus-settings"),
    path(CORPUS + "layers/", layers.layer_list, name="layers"),
    path(CORPUS + "layers/<int:layer_id>/teaching/", layers.layer_teaching, name="layer-teaching"),
    path(CORPUS + "layers/evaluate/", evaluation.evaluation_page, name="evaluate"),
    path(CORPUS + "export/", layers.export, name="export"),
    path(PAIR, pairs.editor, name="editor"),
]
