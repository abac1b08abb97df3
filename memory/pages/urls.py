from django.urls import path

from annotation.api.urls import CORPUS
from memory.pages import jobs

urlpatterns = [
    path(CORPUS + "jobs/", jobs.job_list, name="jobs"),
    path(CORPUS + "analyse/", jobs.analyse, name="analyse"),
    path(CORPUS + "install-pipeline/", jobs.install_pipeline, name="install-pipeline"),
]
