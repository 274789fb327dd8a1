"""A member's own pages: name, password and API tokens."""

from __future__ import annotations

from typing import cast
from uuid import UUID

from django.contrib import messages
from django.contrib.auth import views
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from projects.accounts import forms
from projects.language import phrase
from projects.models import User
from projects.services import firms, tokens

_NEW_TOKEN = "new_token"
"""In the session, until the next page has shown it."""


def member(request: HttpRequest) -> User:
    """The user, on a page that needs a login, as every page does unless it says otherwise."""
    return cast(User, request.user)


@require_http_methods(["GET", "HEAD", "POST"])
def profile(request: HttpRequest) -> HttpResponse:
    user = member(request)
    form = forms.NameForm(request.POST or None, initial={"name": user.name})
    if form.is_valid():
        with forms.errors_on(form):
            user.name = firms.clean_name(form.cleaned_data["name"])
            user.save(update_fields=["name"])
            messages.success(request, phrase("workspace.saved"))
            return redirect("account")
    return render(request, "accounts/profile.html", {"form": form})


class ChangePassword(SuccessMessageMixin, views.PasswordChangeView):
    template_name = "accounts/password.html"
    form_class = forms.ChangePasswordForm
    success_url = reverse_lazy("account")
    success_message = forms.word("account.password_changed")


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def token_list(request: HttpRequest) -> HttpResponse:
    user = member(request)
    form = forms.TokenForm(user, request.POST or None)
    if form.is_valid():
        with forms.errors_on(form):
            request.session[_NEW_TOKEN] = tokens.create(user, **form.cleaned_data)[1]
            return redirect("tokens")
    secret = request.session.pop(_NEW_TOKEN, "")
    return render(request, "accounts/tokens.html", {"form": form, "secret": secret, "tokens": tokens.visible(user)})


@require_POST
def revoke_token(request: HttpRequest, id: UUID) -> HttpResponse:
    tokens.revoke(member(request), id)
    messages.success(request, phrase("account.token_revoked"))
    return redirect("tokens")
