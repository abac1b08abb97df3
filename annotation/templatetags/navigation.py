"""A corpus's pages, in sections: a tab for each section, and under it the section's pages."""

from dataclasses import dataclass
from typing import Any

from django import template
from django.urls import reverse

from annotation.queries.permissions import Access, Permission

register = template.Library()


@dataclass(frozen=True)
class Page:
    title: str
    route: str
    permission: Permission = Permission.READ


SECTIONS = {
    "Text": [
        Page("Pairs", "corpus"),
        Page("Documents", "documents"),
        Page("Tokens", "tokens", Permission.CURATE),
    ],
    "Team": [
        Page("Progress", "team"),
        Page("Discussion", "discussion"),
        Page("Share out pairs", "assign", Permission.CURATE),
        Page("Members", "members", Permission.MANAGE),
    ],
    "Review": [
        Page("Gold", "gold", Permission.COMPARE),
        Page("Agreement", "agreement", Permission.COMPARE),
        Page("Layers", "layers"),
        Page("Check my work", "check", Permission.ANNOTATE),
    ],
    "Look up": [
        Page("Concordancer", "corpus-concordance"),
        Page("Links", "links"),
        Page("Lexicon", "lexicon"),
        Page("Translate", "translate"),
    ],
    "Suggestions": [
        Page("Aligners", "suggestions"),
        Page("Memory", "memory"),
        Page("Model", "model", Permission.MANAGE),
        Page("Jobs", "jobs", Permission.COMPARE),
    ],
    "Export": [Page("Export", "export", Permission.EXPORT)],
    "Settings": [Page("Settings", "corpus-settings", Permission.MANAGE)],
}


def _addresses(access: Access, pages: list[Page]) -> dict[str, str]:
    allowed = [page for page in pages if access.can(page.permission)]
    return {page.title: reverse(page.route, args=[access.corpus.pk]) for page in allowed}


@register.inclusion_tag("corpora/navigation.html", takes_context=True)
def corpus_navigation(context: template.RequestContext) -> dict[str, Any]:
    """The current page is the one with the longest address that the request's lies under."""
    sections = {title: _addresses(context["access"], pages) for title, pages in SECTIONS.items()}
    current, section = max(
        (
            (address, title)
            for title, pages in sections.items()
            for address in pages.values()
            if context.request.path.startswith(address)
        ),
        default=("", ""),
    )
    return {
        "tabs": {title: next(iter(pages.values())) for title, pages in sections.items() if pages},
        "section": section,
        "pages": sections.get(section),
        "current": current,
    }
