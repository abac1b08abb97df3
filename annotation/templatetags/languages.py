from collections.abc import Iterable

from django import template
from django.conf.locale import LANG_INFO
from django.utils.html import format_html, format_html_join

from annotation.formats.figures.lettering import is_right_to_left

register = template.Library()

NAMES = {code: str(info["name"]) for code, info in LANG_INFO.items() if "name" in info}
NAMES |= {"zh": "Chinese", "la": "Latin", "grc": "Ancient Greek"}


@register.filter
def language_name_of(code: str) -> str:
    return NAMES.get(code.lower(), code)


@register.filter
def direction(text: str | Iterable[str], language: str) -> str:
    """`dir="auto"` goes by the first letter, and so misreads Arabic that opens with a name."""
    return "rtl" if is_right_to_left("".join(text), language) else "ltr"


@register.simple_tag
def language_codes() -> str:
    """Completions for inputs that have `list="language-codes"`."""
    by_name = sorted(NAMES.items(), key=lambda item: item[1])
    options = format_html_join("", '<option value="{}">{}</option>', by_name)
    return format_html('<datalist id="language-codes">{}</datalist>', options)
