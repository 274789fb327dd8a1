"""Getting in: the login, a forgotten password and an invitation's link."""

from __future__ import annotations

import logging
from typing import Any

from axes.utils import reset as reset_attempts
from django.contrib import auth, messages
from django.contrib.auth import views
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from geotech.records import say
from projects.accounts import forms
from projects.accounts.errors import refuse, too_many
from projects.accounts.mail import MAIL_FAULTS, send_reset_links
from projects.language import phrase
from projects.models import User
from projects.rates import address_of, within_rate
from projects.services import firms

LOGINS_A_MINUTE, RESETS_A_MINUTE = 60, 5
"""From one address. The lock after failed logins is on one email, so it would not stop a run through many."""

PASSWORD_BACKEND = "django.contrib.auth.backends.ModelBackend"

log = logging.getLogger(__name__)


def attempted_email(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """Failed logins are counted by this, so that changing the letters' case earns no more tries."""
    return str((credentials or {}).get("username") or request.POST.get("username", "")).strip().lower()


class Login(views.LoginView):
    template_name = "accounts/login.html"
    form_class = forms.LoginForm

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not within_rate(f"login:{address_of(request)}", LOGINS_A_MINUTE):
            return too_many(request)
        return super().post(request, *args, **kwargs)

    def get_context_data(self, **context: Any) -> dict[str, Any]:
        return super().get_context_data(first_run=not User.objects.exists(), **context)


class Forgot(views.PasswordResetView):
    template_name = "accounts/forgot.html"
    form_class = forms.ForgotForm

    def form_valid(self, form: Any) -> HttpResponse:
        if not within_rate(f"reset:{address_of(self.request)}", RESETS_A_MINUTE):
            return too_many(self.request)
        try:
            mailed = send_reset_links(self.request, list(form.get_users(form.cleaned_data["email"])))
        except MAIL_FAULTS as error:
            log.warning("A password reset could not be mailed: %s", error)
            form.add_error(None, phrase("account.reset_failed"))
            return self.render_to_response(self.get_context_data(form=form), status=503)
        messages.success(self.request, phrase("account.reset_sent" if mailed else "account.reset_logged"))
        return redirect("login")


class Reset(views.PasswordResetConfirmView):
    template_name = "accounts/reset.html"
    form_class = forms.NewPasswordForm
    post_reset_login = True
    post_reset_login_backend = PASSWORD_BACKEND
    success_url = "/"

    def form_valid(self, form: Any) -> HttpResponse:
        reset_attempts(username=form.user.email)
        return super().form_valid(form)


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def join(request: HttpRequest, secret: str) -> HttpResponse:
    try:
        invitation = firms.find_invitation(secret)
        form = forms.JoinForm(invitation, request.POST or None)
        if form.is_valid():
            with forms.errors_on(form):
                auth.login(request, firms.accept(secret, **form.cleaned_data), PASSWORD_BACKEND)
                return redirect("/")
    except Http404:
        return _joined_already(request, secret)
    return render(request, "accounts/join.html", {"form": form, "invitation": invitation})


def _joined_already(request: HttpRequest, secret: str) -> HttpResponse:
    """The second of two clicks finds the link used. With the password that the first one set, it logs in too."""
    if (user := firms.joined_by(secret)) is not None:
        password = request.POST.get("password")
        if user != request.user and password and auth.authenticate(request, username=user.email, password=password):
            auth.login(request, user, PASSWORD_BACKEND)
        if user == request.user:
            return redirect("/")
    return refuse(request, 404, say("account.invitation_gone"))
