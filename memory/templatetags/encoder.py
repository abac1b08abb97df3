from typing import Any

from django import template

from annotation.queries.permissions import Access
from memory.training import neural

register = template.Library()


@register.inclusion_tag("memory/encoder_status.html")
def encoder_status(access: Access) -> dict[str, Any]:
    return {"status": neural.encoder_status(), "corpus": access.corpus, "user": access.user}
