from django import template
from django.db import DatabaseError

from annotation.models import Fault

register = template.Library()


@register.simple_tag
def fault_count() -> int:
    try:
        return Fault.objects.count()
    except DatabaseError:  # The page being drawn may be the one that says so.
        return 0
