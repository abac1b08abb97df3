"""The team's dashboard, and sharing out the pairs."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from annotation.actions.assigning import assign, assignments_version, clear_assignments
from annotation.models import Role
from annotation.pages.base import (
    corpus_page,
    errors_as_messages,
    errors_shown_on,
    explained_choice,
    posted,
    render_in,
)
from annotation.queries.mentions import people_of
from annotation.queries.pair_lists import PairList
from annotation.queries.permissions import Access, Permission
from annotation.queries.shares import Share, shares_of
from annotation.queries.team_progress import team_of


@corpus_page()
def dashboard(request: HttpRequest, access: Access) -> HttpResponse:
    gaps = {}
    if access.can(Permission.COMPARE):
        gaps = {x: PairList(access, x).pairs().count() for x in ("lacking", "unassigned")}
        if gaps["unassigned"] == access.corpus.pair_count:  # This team does without shares.
            gaps = {}
    return render_in(request, access, "team/dashboard.html", team=team_of(access), **gaps)


class AssignForm(forms.Form):
    people = forms.TypedMultipleChoiceField(
        coerce=int,
        widget=forms.CheckboxSelectMultiple,
        error_messages={
            "required": "Tick someone.",
            "invalid_choice": "Someone whom you ticked has left, or may no longer draw links.",
        },
    )
    first = forms.IntegerField(label="From pair", min_value=1, initial=1)
    last = forms.IntegerField(label="To pair", min_value=1)
    annotators = forms.IntegerField(label="Annotators on a pair", min_value=1)
    percent = forms.IntegerField(
        label="On what share of the pairs (%)",
        min_value=0,
        max_value=100,
        initial=100,
        help_text="The other pairs get one annotator.",
    )

    def __init__(self, access: Access, data: Any) -> None:
        corpus = access.corpus
        roles = dict(corpus.memberships.values_list("user", "role"))
        # A site admin may align without being listed as a member.
        self.candidates = {
            person.user.pk: person
            for person in people_of(corpus)
            if person.can(Permission.ANNOTATE)
            and (person.user.pk in roles or person.user == access.user)
        }
        annotators = [pk for pk in self.candidates if roles.get(pk) == Role.ANNOTATOR]
        initial = {
            "people": annotators,
            "last": corpus.pair_count,
            "annotators": 2 if len(annotators) > 1 else 1,
        }
        super().__init__(data, initial=initial)
        shares = shares_of(self.candidates, [corpus])
        self.fields["people"].choices = [  # type: ignore[attr-defined]
            explained_choice(str(pk), person.user.username, _summary(person, shares[pk, corpus.pk]))
            for pk, person in self.candidates.items()
        ]

    def clean_people(self) -> list[User]:
        ticked = self.cleaned_data["people"]
        return [person.user for pk, person in self.candidates.items() if pk in ticked]

    @property
    def not_blind(self) -> list[User]:
        return [person.user for person in self.candidates.values() if _sees_through(person)]


def _sees_through(person: Access) -> bool:
    return person.corpus.is_blind and person.can(Permission.COMPARE)


def _summary(person: Access, share: Share) -> str:
    facts = ["Site admin" if person.user.is_superuser else str(person.role.label)]
    if share.is_assigned:
        facts.append(f"{share.total:,} assigned")
    if _sees_through(person):
        facts.append("can see others' work")
    return " · ".join(facts)


@corpus_page(Permission.CURATE)
def share_out(request: HttpRequest, access: Access) -> HttpResponse:
    corpus, seen = access.corpus, request.POST.get("seen")
    if "clear" in request.POST:
        with errors_as_messages(request):
            clear_assignments(corpus, seen)
            messages.success(request, "No pair is assigned any more. Everyone's work stays.")
            return redirect("team", corpus.pk)
        return redirect("assign", corpus.pk)
    version = assignments_version(corpus)  # First, so that it is never newer than the page.
    form = AssignForm(access, posted(request))
    form.initial.update({x: request.GET[x] for x in ("first", "last") if x in request.GET})
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            assign(corpus, **data, seen=seen)
            messages.success(
                request, f"Pairs {data['first']:,} to {data['last']:,} are shared out."
            )
            if names := ", ".join(str(x) for x in form.not_blind if x in data["people"]):
                messages.warning(
                    request,
                    f"This corpus is blind, but {names} can see other people's work. "
                    "Agreement with them may be higher than it would be otherwise.",
                )
            return redirect("team", corpus.pk)
    return render_in(request, access, "team/assign.html", form=form, version=version)
