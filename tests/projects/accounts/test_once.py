"""A double click, a reload or a retry does an action once, and a button on a stale page says what became of it."""

import pytest
from django.test import Client
from django.urls import reverse

from projects.models import ApiToken, HandledRequest, Invitation, Project
from projects.services import catalogue, firms, tokens
from tests.projects.conftest import at_once
from tests.projects.web.conftest import click as click
from tests.projects.web.conftest import client as client
from tests.projects.web.conftest import read as read


def test_two_clicks_on_duplicate_make_one_copy_and_a_click_on_a_new_page_another(client, project, click, read):
    page, action = reverse("project", args=[project.pk]), reverse("project_duplicate", args=[project.pk])
    duplicate = click(client, page, action)
    first, second = duplicate(), duplicate()
    assert first.redirect_chain == second.redirect_chain
    assert read(second).count("This is the copy") == 1
    click(client, page, action)()
    assert sorted(each.name for each in Project.objects.all()) == ["Pos jaga", "Pos jaga (copy 2)", "Pos jaga (copy)"]


def test_clicks_that_arrive_together_make_one_copy(transactional_db, client, owner, project, click):
    token = client.get(reverse("project", args=[project.pk])).context["csrf_token"]
    browsers = [Client() for _ in range(3)]
    for each in browsers:
        each.cookies = client.cookies
    action, sent = reverse("project_duplicate", args=[project.pk]), {"csrfmiddlewaretoken": str(token)}
    assert len({each.url for each in at_once(*(lambda each=each: each.post(action, sent) for each in browsers))}) == 1
    assert Project.objects.count() == 2


def test_a_button_that_is_used_again_after_other_work_is_meant(client, owner, project, click):
    page = reverse("project", args=[project.pk])
    duplicate = click(client, page, f"{page}duplicate/")
    duplicate()
    catalogue.archive(owner, project)
    duplicate()
    assert Project.objects.count() == 3


def test_a_token_is_made_once_and_shown_once(client, click):
    make = click(client, reverse("tokens"), name="Script", scope="read")
    assert tokens.authenticate(make().context["secret"])
    assert (make().context["secret"], ApiToken.objects.count()) == ("", 1)


def test_an_invitation_outlives_a_reload_and_a_second_invitation_to_its_address(client, click):
    invite, stale = (click(client, reverse("members"), email="new@example.com", role="viewer") for _ in range(2))
    link = invite().context["url"]
    invite()
    assert "already has an invitation" in stale().text
    assert (Client().get(link).status_code, Invitation.objects.count()) == (200, 1)


def test_a_button_for_something_that_is_gone_says_so_and_leads_back(client, owner, read):
    invitation = firms.invite(owner, "new@example.com", "viewer")[0]
    action = reverse("withdraw_invitation", args=[invitation.pk])
    firms.withdraw(owner, invitation.pk)
    page = client.post(action, headers={"Referer": "http://testserver/firm/members/"})
    assert ("It is no longer there" in read(page), page.context["back"]) == (True, "/firm/members/")


def test_a_stale_page_of_the_letterhead_does_not_put_the_old_name_back(client, owner, click):
    save = click(client, reverse("firm"))
    firms.rename(owner, "CV Baru")
    save()
    owner.firm.refresh_from_db()
    assert owner.firm.name == "CV Baru"


@pytest.fixture
def post(owner):
    headers = {"Authorization": f"Bearer {tokens.create(owner, 'Test', 'admin')[1]}"}
    return lambda path, body, key: Client().post(
        f"/api/v1/{path}", body, "application/json", headers={**headers, "Idempotency-Key": key}
    )


def test_a_key_gives_the_first_answer_again_and_is_spent_only_by_success(post):
    assert post("projects/", {"colums": []}, "k").status_code == 400
    first, again = (post("projects/", {"name": "Ruko"}, "k") for _ in range(2))
    assert (again.status_code, again.content, again["Location"]) == (201, first.content, first["Location"])
    assert post("projects/", {"name": "Lain"}, "k").status_code == 409
    for _ in range(2):
        post(f"projects/{first.json()['id']}/file/columns/", {"name": "A1", "x_m": 0, "y_m": 0}, "k")
    assert Project.objects.get().columns.count() == 1


def test_requests_with_one_key_that_arrive_together_make_one_project(transactional_db, post):
    assert len({each.json()["id"] for each in at_once(*[lambda: post("projects/", {}, "k")] * 3)}) == 1


def test_a_secret_is_not_kept_for_a_retry(post):
    first, again = (post("firm/tokens/", {"name": "Other", "scope": "read"}, "k") for _ in range(2))
    assert again.json()["errors"][0]["code"] == "api.secret_shown"
    assert first.json()["token"] not in str(HandledRequest.objects.get().answer)
