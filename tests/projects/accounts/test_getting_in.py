import re
from importlib import import_module

import pytest
from django.apps import apps
from django.core import mail
from django.core.exceptions import PermissionDenied
from django.test import Client
from django.utils import timezone

from projects.models import Invitation, Project, User
from projects.services import catalogue, firms

NEW_PASSWORD = "poer-dan-sloof-9"


def log_in(client, email, password, **more):
    return client.post("/login/?lang=en", {"username": email, "password": password}, **more)


def is_logged_in(client):
    return client.get("/account/").status_code == 200


def link_in(text):
    return re.search(r"http://testserver(/[\w/-]+/)", text)[1]


def test_the_first_run_gives_a_link_that_makes_the_owner_once(db, client):
    assert "terminal" in client.get("/login/").text
    earlier, secret = firms.first_run(), firms.first_run()
    typed = {"firm_name": "CV Contoh", "name": "Owner", "email": "Owner@Example.com", "password": NEW_PASSWORD}
    assert client.post(f"/join/{secret}/", typed).status_code == 302
    user = User.objects.get()
    assert (user.email, user.role, user.firm.name) == ("owner@example.com", "owner", "CV Contoh")
    assert is_logged_in(client)
    assert Project.objects.filter(firm=user.firm).count() == Project.objects.count() == 2
    assert [Client().get(f"/join/{each}/").status_code for each in (earlier, secret)] == [404, 404]
    assert firms.first_run() is None


def test_a_weak_password_is_refused_and_the_rest_of_the_form_is_kept(owner, client):
    secret = firms.invite(owner, "new@example.com", "viewer")[1]
    page = client.post(f"/join/{secret}/?lang=en", {"name": "Typed <b>", "password": "password123"}).text
    assert "too common" in page
    assert 'value="Typed &lt;b&gt;"' in page
    assert not User.objects.filter(email="new@example.com").exists()


def test_an_invitation_is_mailed_stored_hashed_and_gives_its_role(owner, client):
    client.force_login(owner)
    page = client.post("/firm/members/", {"email": "New@example.com", "role": "viewer"}, follow=True).text
    link = link_in(mail.outbox[0].body)
    assert link in page
    assert link.split("/")[2] not in str(list(Invitation.objects.values()))
    Client().post(link, {"name": "New", "password": NEW_PASSWORD, "email": "other@example.com"})
    joined = User.objects.get(name="New")
    assert (joined.email, joined.role, joined.firm) == ("new@example.com", "viewer", owner.firm)


def test_an_expired_invitation_says_so(owner, client):
    secret = firms.invite(owner, "new@example.com", "viewer")[1]
    Invitation.objects.update(expires_at=timezone.now())
    response = client.get(f"/join/{secret}/?lang=en")
    assert (response.status_code, "has expired" in response.text) == (404, True)


def test_an_invitation_cannot_take_over_an_account_of_another_firm(owner, outsider, client, password):
    secret = firms.invite(owner, outsider.email, "viewer")[1]
    page = client.post(f"/join/{secret}/?lang=en", {"name": "Thief", "password": NEW_PASSWORD}).text
    outsider.refresh_from_db()
    assert "already has an account" in page
    assert outsider.firm != owner.firm
    assert outsider.check_password(password)


def test_an_email_logs_in_whatever_its_case(owner, client, password):
    log_in(client, " OWNER@example.com", password)
    assert is_logged_in(client)


@pytest.mark.parametrize(
    ("page", "back"),
    [("http://testserver/firm/members/?a=1", "/firm/members/?a=1"), ("http://elsewhere.example/x", "/"), ("", "/")],
)
def test_a_button_pressed_after_the_login_ran_out_leads_back_to_its_page(owner, client, password, page, back):
    login = client.post(f"/firm/members/{owner.pk}/remove/", headers={"Referer": page}).url
    assert client.post(login, {"username": owner.email, "password": password}).url == back


def test_failed_logins_lock_that_email_from_that_address(owner, engineer, client, password, settings):
    for number in range(settings.AXES_FAILURE_LIMIT):
        log_in(client, "owner@example.com".swapcase() if number % 2 else "owner@example.com", "wrong")
    response = log_in(client, owner.email, password)
    assert (response.status_code, "Wait 15 minutes" in response.text) == (429, True)
    assert not is_logged_in(client)
    assert log_in(Client(), engineer.email, password).status_code == 302
    assert log_in(Client(), owner.email, password, REMOTE_ADDR="127.0.0.2").status_code == 302


def test_a_reset_link_sets_a_new_password_once_and_lifts_a_lock(owner, client, settings):
    for _ in range(settings.AXES_FAILURE_LIMIT):
        log_in(client, owner.email, "wrong")
    client.post("/forgot/", {"email": owner.email})
    link = link_in(mail.outbox[0].body)
    client.post(client.get(link).url, {"new_password1": NEW_PASSWORD, "new_password2": NEW_PASSWORD})
    assert is_logged_in(client)
    assert log_in(Client(), owner.email, NEW_PASSWORD).status_code == 302
    assert "has expired" in Client().get(f"{link}?lang=en").text


def test_links_in_mail_go_to_the_public_address_whatever_host_was_asked(owner, client, settings):
    settings.PUBLIC_ADDRESS = "https://pondasi.example.com"
    client.force_login(owner)
    client.post("/forgot/", {"email": owner.email}, HTTP_HOST="localhost:4444")
    client.post("/firm/members/", {"email": "new@example.com", "role": "viewer"}, HTTP_HOST="localhost:4444")
    links = [re.search(r"http\S+?/(reset|join)/", each.body)[0] for each in mail.outbox]
    assert links == ["https://pondasi.example.com/reset/", "https://pondasi.example.com/join/"]


def test_one_address_cannot_run_through_many_emails(db, client, monkeypatch):
    monkeypatch.setattr("projects.accounts.sessions.LOGINS_A_MINUTE", 2)
    assert 429 in [log_in(client, f"user{number}@example.com", "wrong").status_code for number in range(6)]


def test_a_reset_does_not_tell_who_has_an_account_and_is_throttled(owner, client):
    answers = [client.post("/forgot/", {"email": "nobody@example.com"}).status_code for _ in range(12)]
    assert (answers[0], mail.outbox) == (302, [])
    assert 429 in answers


def test_a_removed_member_is_out_at_once_and_can_be_invited_back(owner, engineer, client, password):
    client.force_login(engineer)
    firms.remove_member(owner, engineer.pk)
    assert not is_logged_in(client)
    assert log_in(client, engineer.email, password).status_code == 200
    back = firms.accept(firms.invite(owner, engineer.email, "viewer")[1], name="Back", password=NEW_PASSWORD)
    assert (back.pk, back.role, back.is_active) == (engineer.pk, "viewer", True)


@pytest.mark.parametrize("action", ["role", "remove"])
def test_a_firm_keeps_its_last_owner(owner, client, action):
    client.force_login(owner)
    page = client.post(f"/firm/members/{owner.pk}/{action}/?lang=en", {"role": "viewer"}, follow=True).text
    assert "needs an owner" in page
    assert firms.members(owner).get().role == "owner"


@pytest.mark.parametrize(("first", "second"), [("", ""), ("a", "b"), ("12345678", "12345678")])
def test_each_fault_of_a_password_is_told_in_indonesian(owner, client, first, second):
    client.force_login(owner)
    typed = {"old_password": "wrong", "new_password1": first, "new_password2": second}
    told = {
        language: set(re.split(r"(?<=\.) ", " ".join(re.findall(r'role="alert">(.*?)<', page))))
        for language in ("en", "id")
        for page in [client.post(f"/account/password/?lang={language}", typed).text]
    }
    assert told["en"] & told["id"] == set()
    assert len(told["en"]) > 1


def test_a_second_click_on_create_the_account_logs_in_too_and_no_other_password_does(owner):
    link, typed = f"/join/{firms.invite(owner, 'new@example.com', 'viewer')[1]}/", {"name": "New"}
    first, second, stranger = Client(), Client(), Client()
    assert [each.post(link, typed | {"password": NEW_PASSWORD}).url for each in (first, second)] == ["/", "/"]
    assert stranger.post(link, typed | {"password": "another-password-3"}).status_code == 404
    assert [is_logged_in(each) for each in (first, second, stranger)] == [True, True, False]
    assert first.get(link).url == "/"


def test_a_second_click_on_log_in_is_no_stale_form(owner, password):
    browser = Client(enforce_csrf_checks=True)
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', browser.get("/login/").text)[1]
    typed = {"username": owner.email, "password": password, "csrfmiddlewaretoken": token}
    assert [browser.post("/login/", typed).status_code for _ in range(2)] == [302, 302]
    assert browser.post("/login/", typed | {"username": "other@example.com"}).status_code == 403


@pytest.mark.parametrize("role", [None, "engineer"])
def test_an_invitation_ends_with_its_senders_right_to_make_it(owner, engineer, client, role):
    second = firms.set_role(owner, engineer.pk, "owner")
    secret = firms.invite(second, "friend@example.com", "owner")[1]
    client.force_login(owner)
    assert "Invited by Engineer" in client.get("/firm/members/?lang=en").text
    firms.set_role(owner, second.pk, role) if role else firms.remove_member(owner, second.pk)
    assert Client().post(f"/join/{secret}/", {"name": "Friend", "password": NEW_PASSWORD}).status_code == 404
    assert not Invitation.objects.exists()
    with pytest.raises(PermissionDenied):
        firms.invite(second, "friend@example.com", "owner")


def test_the_upgrade_finds_each_invitations_sender_and_ends_those_of_a_removed_one(owner, engineer):
    firms.invite(owner, "kept@example.com", "viewer")
    firms.invite(firms.set_role(owner, engineer.pk, "owner"), "ended@example.com", "owner")
    Invitation.objects.update(sent_by=None)
    User.objects.filter(pk=engineer.pk).update(is_active=False)
    import_module("projects.migrations.0003_senders_of_invitations").find_senders(apps, None)
    assert list(Invitation.objects.values_list("email", "sent_by")) == [("kept@example.com", owner.pk)]


def test_a_removed_member_joins_another_firm_and_can_later_come_back(owner, engineer, outsider, project):
    def join(inviter):
        return firms.accept(firms.invite(inviter, engineer.email, "viewer")[1], name="Again", password=NEW_PASSWORD)

    firms.remove_member(owner, engineer.pk)
    moved = join(outsider)
    assert (moved.firm, moved.pk == engineer.pk, list(catalogue.visible(moved))) == (outsider.firm, False, [])
    assert log_in(Client(), engineer.email, NEW_PASSWORD).status_code == 302
    firms.remove_member(outsider, moved.pk)
    assert join(owner).pk == engineer.pk
