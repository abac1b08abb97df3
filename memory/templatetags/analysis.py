"""A tag, because the corpus page belongs to `annotation`, which cannot import this app."""

from typing import Any

from django import template

from annotation.bitext.sentences import SIDES
from annotation.models.jobs import ACTIVE
from annotation.queries.permissions import Access, jobs_of
from memory.methods.analysis.pipelines import downloadable_pipeline
from memory.training.analysis import AnalyseJob, InstallJob, pipeline_for, unanalysed

register = template.Library()


@register.inclusion_tag("memory/analysis_status.html")
def analysis_status(access: Access) -> dict[str, Any]:
    corpus = access.corpus
    jobs = jobs_of(access.user).filter(corpus=corpus, status__in=ACTIVE)
    sides = []
    for side in SIDES:
        missing, language = unanalysed(corpus, side).count(), corpus.language_of(side)
        sides.append(
            {
                "name": side,
                "language": language,
                "missing": missing,
                "analysed": corpus.pair_count - missing,
                "pipeline": missing and pipeline_for(corpus, side),
                "downloadable": downloadable_pipeline(language),
            }
        )
    return {
        "access": access,
        "corpus": corpus,
        "user": access.user,
        "sides": sides,
        "can_analyse": any(side["pipeline"] for side in sides),
        "job": jobs.filter(kind__in=(AnalyseJob.name, InstallJob.name)).first(),
    }
