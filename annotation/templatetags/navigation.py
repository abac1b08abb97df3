from django import template
from django.urls import reverse
from django.utils.html import format_html

register = template.Library()


@register.simple_tag(takes_context=True)
def tab(context: template.RequestContext, title: str, url_name: str, exact: bool = False) -> str:
    """A link to one of the corpus's pages, marked as current on it and on the pages under it."""
    corpus = context["corpus"]
    url, path = reverse(url_name, args=[corpus.pk]), context.request.path
    is_current = path == url or (not exact and path.startswith(url))
    current = format_html(' aria-current="{}"', "page") if is_current else ""
    return format_html('<a href="{}"{}>{}</a>', url, current, title)
