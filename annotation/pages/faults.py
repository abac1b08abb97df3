"""What keeps failing in the background, for the site's admins."""

from django.http import HttpResponse
from django.shortcuts import redirect, render

from annotation.faults import clear_fault
from annotation.models import Fault
from annotation.pages.base import SignedInRequest, page_of
from annotation.queries.permissions import require_site_admin


def fault_list(request: SignedInRequest) -> HttpResponse:
    require_site_admin(request.user, "see its faults")
    if request.method == "POST":
        clear_fault(request.POST.get("key", ""))
        return redirect("faults")
    return render(request, "accounts/faults.html", {"page": page_of(request, Fault.objects.all())})
