"""A tag, because the list of pairs belongs to `annotation`, which cannot import this app."""

from django import template

from annotation.models import Job
from annotation.models.jobs import ACTIVE
from annotation.queries.permissions import Access, jobs_of
from memory.lexicon.suitability import SuitabilityJob

register = template.Library()


@register.simple_tag
def running_suitability(access: Access) -> Job | None:
    jobs = jobs_of(access.user).filter(corpus=access.corpus, kind=SuitabilityJob.name)
    return jobs.filter(status__in=ACTIVE).first()
