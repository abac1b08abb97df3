from django.urls import path

from annotation.api.urls import CORPUS
from memory.pages import encoder, fragments, jobs

urlpatterns = [
    path(CORPUS + "memory/", fragments.fragment_list, name="memory"),
    path(CORPUS + "memory/switch/", fragments.fragment_switch, name="fragment-switch"),
    path(CORPUS + "jobs/", jobs.job_list, name="jobs"),
    path(CORPUS + "analyse/", jobs.analyse, name="analyse"),
    path(CORPUS + "install-pipeline/", jobs.install_pipeline, name="install-pipeline"),
    path(CORPUS + "fetch-encoder/", encoder.fetch_encoder, name="fetch-encoder"),
]
