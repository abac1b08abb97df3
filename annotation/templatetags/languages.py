from collections.abc import Iterable

from django import template
from django.utils.html import format_html, format_html_join

from annotation.bitext.languages import common_languages, language_name
from annotation.formats.figures.lettering import is_right_to_left

register = template.Library()


@register.filter
def language_name_of(code: str) -> str:
    return language_name(code)


@register.filter
def direction(text: str | Iterable[str], language: str) -> str:
    """`dir="auto"` goes by the first letter, and so misreads Arabic that opens with a name."""
    return "rtl" if is_right_to_left("".join(text), language) else "ltr"


@register.simple_tag
def language_codes() -> str:
    """Completions for inputs that have `list="language-codes"`."""
    by_name = sorted(
        ((code, language_name(code)) for code in common_languages()), key=lambda item: item[1]
    )
    options = format_html_join("", '<option value="{}">{}</option>', by_name)
    return format_html('<datalist id="language-codes">{}</datalist>', options)
