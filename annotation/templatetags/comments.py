import re

from django import template
from django.utils.html import format_html, format_html_join

register = template.Library()

NAME = re.compile(r"(@[\w.@+-]*\w)")


@register.filter
def isolate_names(text: str) -> str:
    """Otherwise an Arabic comment that opens with a Latin `@name` is laid out left to right."""
    pieces = (
        [format_html("<bdi>{}</bdi>", piece) if index % 2 else piece]
        for index, piece in enumerate(NAME.split(text))
    )
    return format_html_join("", "{}", pieces)
