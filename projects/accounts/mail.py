"""The mail that Pondasi sends: invitations, and links for a new password."""

from __future__ import annotations

import logging

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator as tokens
from django.core.mail import get_connection, send_mail
from django.http import HttpRequest
from django.urls import reverse
from django.utils.encoding import force_bytes
from django.utils.http import urlsafe_base64_encode

from projects.addresses import absolute
from projects.language import phrase
from projects.models import Invitation, User
from projects.services.firms import INVITATION_LIFE

MAIL_FAULTS = (OSError, ValueError)
"""Of the mail server, or of an address that no mail header can hold."""

log = logging.getLogger(__name__)


def send_invitation(request: HttpRequest, invitation: Invitation, secret: str) -> dict[str, object]:
    """Gives its `url`, which the owner can pass on where there is no mail, and whether it was `mailed`."""
    url, firm = absolute(request, reverse("join", args=[secret])), invitation.firm.name
    mailed = _has_mail_server()
    if mailed:
        body = phrase("account.invitation_mail", firm=firm, link=url, days=INVITATION_LIFE.days)
        try:
            send_mail(phrase("account.join", firm=firm), body, None, [invitation.email])
        except MAIL_FAULTS as error:
            log.warning("An invitation could not be mailed: %s", error)
            mailed = False
    return {"url": url, "mailed": mailed}


def send_reset_links(request: HttpRequest, users: list[User]) -> bool:
    """False where there is no mail server, and the mail was printed. Raises one of MAIL_FAULTS.

    The server is reached even for an address that has no account, so that its being away tells nothing of who has one.
    """
    with get_connection() as server:
        for user in users:
            path = reverse("reset", args=[urlsafe_base64_encode(force_bytes(user.pk)), tokens.make_token(user)])
            body = f"{phrase('account.reset_mail')}\n\n{absolute(request, path)}\n"
            send_mail(phrase("account.reset_subject"), body, None, [user.email], connection=server)
    return _has_mail_server()


def _has_mail_server() -> bool:
    return not settings.EMAIL_BACKEND.endswith("console.EmailBackend")
