"""The firm's pages: its letterhead, its members and its record."""

from __future__ import annotations

from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from geotech.records import say
from projects.accounts import forms
from projects.accounts.mail import send_invitation
from projects.accounts.own import member
from projects.language import phrase
from projects.refusals import telling_refusals
from projects.services import access, documents, firms

_INVITED = "invited"
"""In the session, until the next page has shown the link."""


@require_http_methods(["GET", "HEAD", "POST"])
def letterhead(request: HttpRequest) -> HttpResponse:
    user = member(request)
    access.require_owner(user)
    form = forms.FirmForm(request.POST or None, request.FILES or None, initial={"name": user.firm.name})
    if not user.firm.logo:
        del form.fields["remove_logo"]
    if not user.firm.word_template_id:
        del form.fields["remove_template"]
    if form.is_valid():
        with forms.errors_on(form, "logo"):
            name = firms.clean_name(form.cleaned_data["name"])
            if (file := form.cleaned_data["template"]) or form.cleaned_data.get("remove_template"):
                firms.set_template(user, (file.name, file.read()) if file else None)
            if (logo := form.cleaned_data["logo"]) or form.cleaned_data.get("remove_logo"):
                firms.set_logo(user, logo.read() if logo else None)
            if "name" in form.changed_data and name != user.firm.name:
                firms.rename(user, name)
            messages.success(request, phrase("workspace.saved"))
            return redirect("firm")
    return render(request, "accounts/firm.html", {"form": form, "template": firms.template_name(user.firm)})


@require_safe
def template(request: HttpRequest) -> HttpResponse:
    return documents.template_download(firms.template(member(request)))


@require_safe
def logo(request: HttpRequest) -> HttpResponse:
    return HttpResponse(firms.logo(member(request)), "image/png")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def members(request: HttpRequest) -> HttpResponse:
    user = member(request)
    form = forms.InviteForm(request.POST or None)
    if request.method == "POST":
        access.require_owner(user)
    if form.is_valid():
        with forms.errors_on(form):
            invitation, secret = firms.invite(user, **form.cleaned_data, replace=False)
            request.session[_INVITED] = {"invited": invitation.email, **send_invitation(request, invitation, secret)}
            return redirect("members")
    context = {"form": form, "members": firms.members(user), "roles": forms.ROLES, **request.session.pop(_INVITED, {})}
    context["invitations"] = firms.invitations(user) if user.is_owner else []
    return render(request, "accounts/members.html", context)


@require_POST
def set_role(request: HttpRequest, id: UUID) -> HttpResponse:
    with telling_refusals(request, done=say("workspace.saved")):
        firms.set_role(member(request), id, request.POST.get("role", ""))
    return redirect("members")


@require_POST
def remove_member(request: HttpRequest, id: UUID) -> HttpResponse:
    with telling_refusals(request, done=say("account.removed")):
        firms.remove_member(member(request), id)
    return redirect("members")


@require_POST
def withdraw(request: HttpRequest, id: UUID) -> HttpResponse:
    with telling_refusals(request, done=say("account.withdrawn")):
        firms.withdraw(member(request), id)
    return redirect("members")


@require_safe
def record(request: HttpRequest) -> HttpResponse:
    page = Paginator(access.events(member(request)), 50).get_page(request.GET.get("page"))
    return render(request, "accounts/record.html", {"page": page})
