"""The account pages' forms. They collect what was typed; the services judge it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.password_validation import validate_password
from django.utils.functional import lazy

from geotech.records import InputError
from projects.language import current_language, phrase
from projects.models import Invitation, Role, User
from projects.services import tokens

word = lazy(phrase, str)

ROLES = [(role, word(f"role.{role}")) for role in (Role.ENGINEER.value, Role.VIEWER.value, Role.OWNER.value)]


def _text(label: str, autocomplete: str = "off") -> forms.CharField:
    return forms.CharField(label=word(label), max_length=200, widget=forms.TextInput({"autocomplete": autocomplete}))


def _email(autocomplete: str = "username") -> forms.EmailField:
    widget = forms.EmailInput({"autocomplete": autocomplete})
    return forms.EmailField(label=word("account.email"), max_length=254, widget=widget)


def _password(label: str, *, new: bool, help: str = "") -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password" if new else "current-password"})
    return forms.CharField(label=word(label), help_text=help and word(help), strip=False, widget=widget)


@contextmanager
def errors_on(form: forms.BaseForm, field: str | None = None) -> Iterator[None]:
    """Put a service's refusal beside the field that it names, or else beside `field`."""
    try:
        yield
    except InputError as error:
        for problem in error.problems:
            named = problem.place if problem.place in form.fields else field
            form.add_error(named, problem.message.text(current_language()))


class LoginForm(auth_forms.AuthenticationForm):
    username = _email()
    password = _password("account.password", new=False)

    error_messages = dict.fromkeys(("invalid_login", "inactive"), word("account.wrong_login"))


class ForgotForm(auth_forms.PasswordResetForm):
    email = _email()


class NewPasswordForm(auth_forms.SetPasswordForm):
    new_password1 = _password("account.new_password", new=True, help="account.password_help")
    new_password2 = _password("account.new_password_again", new=True)


class ChangePasswordForm(NewPasswordForm, auth_forms.PasswordChangeForm):
    old_password = _password("account.old_password", new=False)


class JoinForm(forms.Form):
    firm_name = _text("account.firm_name", "organization")
    name = _text("account.your_name", "name")
    email = _email()
    password = _password("account.password", new=True, help="account.password_help")

    def __init__(self, invitation: Invitation, data: Any) -> None:
        super().__init__(data)
        if invitation.email:
            del self.fields["firm_name"], self.fields["email"]

    def clean_password(self) -> str:
        validate_password(self.cleaned_data["password"])
        return self.cleaned_data["password"]


class NameForm(forms.Form):
    name = _text("account.your_name", "name")


class FirmForm(forms.Form):
    name = _text("account.firm_name", "organization")
    logo = forms.FileField(
        label=word("account.logo"),
        help_text=word("account.logo_help"),
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp,image/gif"}),
    )
    remove_logo = forms.BooleanField(label=word("account.remove_logo"), required=False)
    template = forms.FileField(
        label=word("account.template"),
        help_text=word("account.template_help"),
        required=False,
        widget=forms.FileInput({"accept": ".docx,.dotx"}),
    )
    remove_template = forms.BooleanField(label=word("account.remove_template"), required=False)

    # The page says which name it showed, so that a new logo does not put back a name that was changed meanwhile.
    name.show_hidden_initial = True


class InviteForm(forms.Form):
    email = _email("off")
    role = forms.ChoiceField(label=word("account.role"), help_text=word("account.role_help"), choices=ROLES)


class TokenForm(forms.Form):
    name = _text("account.token_name")

    def __init__(self, user: User, data: Any) -> None:
        super().__init__(data)
        scopes = [(scope, word(f"scope.{scope}")) for scope in tokens.scopes_for(user)]
        initial = "write" if user.can_edit else "read"
        self.fields["scope"] = forms.ChoiceField(label=word("account.token_scope"), choices=scopes, initial=initial)
