"""The firm: its letterhead, members, invitations, tokens and record."""

from __future__ import annotations

from datetime import datetime
from typing import Literal
from uuid import UUID

from django.http import HttpResponse

from geotech.records import Line, Model, Name
from projects.accounts.mail import send_invitation
from projects.api.operation import Call, operation
from projects.api.shapes import Event, Page, Paging, Person, Shape, page
from projects.document_kinds import WORD
from projects.models import Scope
from projects.services import access, documents, firms, tokens

RoleName = Literal["owner", "engineer", "viewer"]
ScopeName = Literal["read", "write", "admin"]

ONE_FILE = {"required": ["file"], "properties": {"file": {"type": "string", "format": "binary"}}}


class Member(Shape):
    id: UUID
    name: str
    email: str
    role: RoleName


class Firm(Shape):
    """`you` is the member whose token this is."""

    name: str
    has_logo: bool
    has_template: bool
    you: Member


class RoleChange(Model):
    role: RoleName


class Invitee(Model):
    email: Line
    role: RoleName = "engineer"


class Invitation(Shape):
    """It ends when the member who sent it is removed, or is no longer an owner."""

    id: UUID
    email: str
    role: RoleName
    expires_at: datetime
    sent_by: Person | None


class NewInvitation(Invitation):
    """`url` is shown only now. Pass it on yourself where it was not `mailed`."""

    url: str
    mailed: bool


class TokenTerms(Model):
    name: Name
    scope: ScopeName


class Token(Shape):
    id: UUID
    name: str
    user: Person
    scope: ScopeName
    hint: str
    created_at: datetime
    used_at: datetime | None


class NewToken(Token):
    """`token` is shown only now."""

    token: str


@operation("GET", "firm/", answer=Firm)
def get_firm(call: Call) -> object:
    """The firm, and who you are in it."""
    firm = call.user.firm
    has = {"has_logo": bool(firm.logo), "has_template": bool(firm.word_template_id)}
    return Firm(name=firm.name, you=Member.of(call.user), **has)


@operation("PATCH", "firm/", Scope.ADMIN, body=firms.NameChange, answer=Firm)
def rename_firm(call: Call) -> object:
    """Change the name that heads the firm's documents."""
    firms.rename(call.user, call.body(firms.NameChange).name)
    return get_firm(call)


@operation("GET", "firm/logo/", answer={"image/png"})
def get_logo(call: Call) -> object:
    """The firm's logo."""
    return HttpResponse(firms.logo(call.user), "image/png")


@operation("PUT", "firm/logo/", Scope.ADMIN, form=ONE_FILE)
def set_logo(call: Call) -> None:
    """Set the logo from a PNG, JPEG, WebP or GIF."""
    firms.set_logo(call.user, call.files("file")[0][1])


@operation("DELETE", "firm/logo/", Scope.ADMIN)
def remove_logo(call: Call) -> None:
    """Remove the logo."""
    firms.set_logo(call.user, None)


@operation("GET", "firm/template/", answer={WORD.content_type})
def get_template(call: Call) -> object:
    """What was kept of the firm's Word template."""
    return documents.template_download(firms.template(call.user))


@operation("PUT", "firm/template/", Scope.ADMIN, form=ONE_FILE)
def set_template(call: Call) -> None:
    """Set the .docx or .dotx on which Word documents are made. One that could run or fetch something is refused."""
    firms.set_template(call.user, call.files("file")[0])


@operation("DELETE", "firm/template/", Scope.ADMIN)
def remove_template(call: Call) -> None:
    """Remove the Word template."""
    firms.set_template(call.user, None)


@operation("GET", "firm/members/", answer=Page[Member], query=Paging)
def list_members(call: Call) -> object:
    """The firm's members."""
    return page(Member.of, firms.members(call.user), call.query(Paging))


@operation("PATCH", "firm/members/<uuid:id>/", Scope.ADMIN, body=RoleChange, answer=Member)
def set_role(call: Call, id: UUID) -> object:
    """Change a member's role. A firm always keeps an owner."""
    return Member.of(firms.set_role(call.user, id, call.body(RoleChange).role))


@operation("DELETE", "firm/members/<uuid:id>/", Scope.ADMIN)
def remove_member(call: Call, id: UUID) -> None:
    """End a member's login and tokens. Their work stays."""
    firms.remove_member(call.user, id)


@operation("GET", "firm/invitations/", Scope.ADMIN, answer=Page[Invitation], query=Paging)
def list_invitations(call: Call) -> object:
    """The invitations that are still open."""
    return page(Invitation.of, firms.invitations(call.user), call.query(Paging))


@operation(
    "POST",
    "firm/invitations/",
    Scope.ADMIN,
    body=Invitee,
    answer=NewInvitation,
    status=201,
    makes="firm/invitations",
    holds_secret=True,
)
def invite(call: Call) -> object:
    """Invite someone. The link lasts seven days."""
    invitation, secret = firms.invite(call.user, **dict(call.body(Invitee)))
    return NewInvitation.of(invitation, **send_invitation(call.request, invitation, secret))


@operation("DELETE", "firm/invitations/<uuid:id>/", Scope.ADMIN)
def withdraw_invitation(call: Call, id: UUID) -> None:
    """Withdraw an invitation."""
    firms.withdraw(call.user, id)


@operation("GET", "firm/events/", Scope.ADMIN, answer=Page[Event], query=Paging)
def list_events(call: Call) -> object:
    """Who changed and issued what, in the whole firm, newest first."""
    return page(Event.of, access.events(call.user), call.query(Paging))


@operation("GET", "firm/tokens/", Scope.ADMIN, answer=Page[Token], query=Paging)
def list_tokens(call: Call) -> object:
    """The firm's live tokens."""
    return page(Token.of, tokens.visible(call.user), call.query(Paging))


@operation(
    "POST",
    "firm/tokens/",
    Scope.ADMIN,
    body=TokenTerms,
    answer=NewToken,
    status=201,
    makes="firm/tokens",
    holds_secret=True,
)
def create_token(call: Call) -> object:
    """Make another token of your own."""
    token, secret = tokens.create(call.user, **dict(call.body(TokenTerms)))
    return NewToken.of(token, token=secret)


@operation("DELETE", "firm/tokens/<uuid:id>/", Scope.ADMIN)
def revoke_token(call: Call, id: UUID) -> None:
    """Revoke a token."""
    tokens.revoke(call.user, id)
