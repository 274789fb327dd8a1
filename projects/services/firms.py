"""A firm's name, logo, Word template and members, and the invitations that bring members in."""

from __future__ import annotations

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.contrib.auth.hashers import make_password
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.validators import validate_email
from django.db import IntegrityError, transaction
from django.db.models import ProtectedError, Q, QuerySet
from django.http import Http404
from django.utils import timezone

from geotech.records import InputError, Model, Name, say, validate
from projects.models import Firm, Invitation, Role, User, WordTemplate
from projects.reports import clean_logo, clean_template, download_name
from projects.services import catalogue
from projects.services.access import hold_firm, one, record, require_owner
from projects.services.digests import hash_secret, new_secret
from projects.services.errors import RefusedError

INVITATION_LIFE = timedelta(days=7)


class NameChange(Model):
    name: Name


def clean_name(name: Any) -> str:
    return validate(NameChange, {"name": name}).name


@transaction.atomic
def rename(user: User, name: str) -> None:
    require_owner(user)
    user.firm.name = clean_name(name)
    user.firm.save(update_fields=["name"])
    record(user, "firm_renamed", name=user.firm.name)


def logo(user: User) -> bytes:
    """A PNG."""
    if not (picture := bytes(user.firm.logo)):
        raise Http404
    return picture


def set_logo(user: User, picture: bytes | None) -> None:
    """The picture is decoded and saved again, so nothing but its pixels is kept. None removes it."""
    require_owner(user)
    user.firm.logo = b"" if picture is None else clean_logo(picture)
    with transaction.atomic():
        user.firm.save(update_fields=["logo"])
        record(user, "logo_changed")


def template(user: User) -> WordTemplate:
    if not user.firm.word_template:
        raise Http404
    return user.firm.word_template


def template_name(firm: Firm) -> str | None:
    return Firm.objects.filter(pk=firm.pk).values_list("word_template__name", flat=True).first()


def set_template(user: User, file: tuple[str, bytes] | None) -> None:
    """From a Word file's name and bytes. Only what can run nothing and fetch nothing is kept. None removes it."""
    require_owner(user)
    new = None
    if file:
        new = WordTemplate(name=download_name(file[0].rpartition(".")[0], "", "docx"), content=clean_template(file[1]))
    with transaction.atomic():
        _lock_firm(user)
        old = Firm.objects.get(pk=user.firm_id).word_template
        if new:
            new.save()
        user.firm.word_template = new
        user.firm.save(update_fields=["word_template"])
        if old:
            with suppress(ProtectedError):
                old.delete()
        record(user, "template_set" if new else "template_removed", name=new.name if new else "")


def members(user: User) -> QuerySet[User]:
    return User.objects.filter(firm_id=user.firm_id, is_active=True)


@transaction.atomic
def set_role(user: User, member_id: Any, role: str) -> User:
    member = _lock_member(user, member_id, stays_owner=role == Role.OWNER)
    if member.role != _role(role):
        member.role = role
        member.save(update_fields=["role"])
        record(user, f"made_{role}", email=member.email)
    if not member.is_owner:
        _end_invitations(user, member)
    return member


@transaction.atomic
def remove_member(user: User, member_id: Any) -> None:
    member = _lock_member(user, member_id, stays_owner=False)
    member.is_active = False
    member.set_unusable_password()
    member.save()
    member.tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
    record(user, "member_removed", email=member.email)
    _end_invitations(user, member)


def invitations(user: User) -> QuerySet[Invitation]:
    require_owner(user)
    return _open_invitations().filter(firm_id=user.firm_id).exclude(email="").select_related("sent_by")


@transaction.atomic
def invite(user: User, email: str, role: str, *, replace: bool = True) -> tuple[Invitation, str]:
    """The invitation, and the secret of its link, which is not stored. It may `replace` an open one to that address."""
    _lock_firm(user)
    email = _email(email)
    if members(user).filter(email=email).exists():
        raise InputError(say("firm.already_member", email=email), ("email",))
    if not replace and invitations(user).filter(email=email).exists():
        raise InputError(say("firm.already_invited", email=email), ("email",))
    Invitation.objects.filter(firm_id=user.firm_id, email=email).delete()
    record(user, "invited", email=email)
    return _new_invitation(user.firm, email, _role(role), user)


@transaction.atomic
def withdraw(user: User, invitation_id: Any) -> None:
    _lock_firm(user)
    invitation = one(invitations(user), invitation_id)
    record(user, "invitation_withdrawn", email=invitation.email)
    invitation.delete()


@transaction.atomic
def found_firm() -> str:
    """A new firm. Gives the secret of the link by which its first owner names it and gets in."""
    firm = Firm.objects.create(name="")
    return _new_invitation(firm, "", Role.OWNER)[1]


@transaction.atomic
def first_run() -> str | None:
    """While nobody has an account, the secret of a link that makes the first one."""
    if User.objects.exists():
        return None
    firm = Firm.objects.first()
    return _new_invitation(firm, "", Role.OWNER)[1] if firm else found_firm()


def find_invitation(secret: str) -> Invitation:
    found = _open_invitations().filter(secret_hash=hash_secret(secret)).first()
    if found is None:
        raise Http404
    return found


def joined_by(secret: str) -> User | None:
    """The member who took up this invitation."""
    return User.objects.filter(joined_by=hash_secret(secret), is_active=True).first()


def accept(secret: str, *, name: str, password: str, email: str = "", firm_name: str = "") -> User:
    """A founder gives an email, names the firm and gets the examples. Someone who had left gets their account back."""
    hashed = make_password(password)
    with transaction.atomic():
        firm = Firm.objects.select_for_update(no_key=True).get(pk=find_invitation(secret).firm_id)
        invitation = find_invitation(secret)
        email = invitation.email or _email(email)
        User.objects.free_address(email)
        user = firm.members.filter(former_email=email, is_active=False).first() or User(firm=firm)
        user.email, user.former_email, user.password, user.joined_by = email, "", hashed, invitation.secret_hash
        user.name, user.role, user.is_active = clean_name(name), invitation.role, True
        try:
            user.save()
        except IntegrityError:
            raise InputError(say("firm.email_taken", email=email), ("email",)) from None
        firm.invitations.filter(email__in=("", email)).delete()
        record(user, "joined")
        if not invitation.email:
            rename(user, firm_name)
            catalogue.add_examples(firm)
    return user


def _open_invitations() -> QuerySet[Invitation]:
    """A founder's link has no sender. Any other holds only while its sender may invite."""
    may_invite = Q(email="") | Q(sent_by__is_active=True, sent_by__role=Role.OWNER)
    return Invitation.objects.filter(may_invite, expires_at__gt=timezone.now())


def _end_invitations(user: User, sender: User) -> None:
    for invitation in sender.invitations_sent.all():
        record(user, "invitation_withdrawn", email=invitation.email)
        invitation.delete()


def _lock_firm(user: User) -> None:
    """Wait for the firm's other owners, and check that none of them has just taken this one's role away."""
    require_owner(user)
    hold_firm(user)
    if not members(user).filter(pk=user.pk, role=Role.OWNER).exists():
        raise PermissionDenied


def _lock_member(user: User, member_id: Any, *, stays_owner: bool) -> User:
    _lock_firm(user)
    member = one(members(user), member_id)
    if not stays_owner and not members(user).filter(role=Role.OWNER).exclude(pk=member.pk).exists():
        raise RefusedError(say("firm.last_owner"))
    return member


def _new_invitation(firm: Firm, email: str, role: str, sender: User | None = None) -> tuple[Invitation, str]:
    secret = new_secret()
    terms = {"secret_hash": hash_secret(secret), "expires_at": timezone.now() + INVITATION_LIFE, "sent_by": sender}
    return firm.invitations.create(email=email, role=role, **terms), secret


def _email(typed: str) -> str:
    email = typed.strip().lower()
    try:
        validate_email(email if len(email) <= 254 and email.isprintable() else "")
    except ValidationError:
        raise InputError(say("firm.bad_email"), ("email",)) from None
    return email


def _role(role: str) -> str:
    if role not in Role.values:
        raise InputError(say("input.choice", value=repr(role[:40]), allowed=Role.values), ("role",))
    return role
