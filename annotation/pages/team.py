"""The team's dashboard, and sharing out the pairs."""

from typing import Any

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from annotation.actions.assigning import assign, clear_assignments
from annotation.models import Role
from annotation.pages.base import corpus_page, errors_shown_on, posted, render_in
from annotation.permissions import Access, Permission
from annotation.team_progress import team_of


@corpus_page()
def dashboard(request: HttpRequest, access: Access) -> HttpResponse:
    return render_in(request, access, "team/dashboard.html", team=team_of(access))


class AssignForm(forms.Form):
    people: forms.ModelMultipleChoiceField = forms.ModelMultipleChoiceField(
        None, widget=forms.CheckboxSelectMultiple, error_messages={"required": "Tick someone."}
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
        members = access.corpus.memberships.exclude(role=Role.VIEWER)
        # A site admin may align without being listed as a member.
        people = User.objects.filter(Q(pk__in=members.values("user")) | Q(pk=access.user.pk))
        annotators = list(members.filter(role=Role.ANNOTATOR).values_list("user", flat=True))
        initial = {
            "people": annotators,
            "last": access.corpus.pair_count,
            "annotators": 2 if len(annotators) > 1 else 1,
        }
        super().__init__(data, initial=initial)
        self.fields["people"].queryset = people.order_by("username")  # type: ignore[attr-defined]


@corpus_page(Permission.CURATE)
def share_out(request: HttpRequest, access: Access) -> HttpResponse:
    if "clear" in request.POST:
        clear_assignments(access.corpus)
        messages.success(request, "No pair is assigned any more. Everyone's work stays.")
        return redirect("team", access.corpus.pk)
    form = AssignForm(access, posted(request))
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            assign(access.corpus, **{**data, "people": list(data["people"])})
            messages.success(
                request, f"Pairs {data['first']:,} to {data['last']:,} are shared out."
            )
            return redirect("team", access.corpus.pk)
    return render_in(request, access, "team/assign.html", form=form)
