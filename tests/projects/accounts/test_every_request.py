import io
import logging

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError
from django.test import Client
from django.urls import reverse
from PIL import Image

from foundation_site.logs import WithoutSecrets
from projects.jobs import sweep
from projects.services import catalogue, contents
from projects.services.contents import Change


def test_indonesian_is_the_default_and_the_switch_is_remembered(db, client):
    assert "Kata sandi" in client.get("/login/").text
    assert "Password" in client.get("/login/", headers={"Accept-Language": "en-GB"}).text
    client.post("/language/", {"language": "en"})
    assert "Password" in client.get("/login/").text
    assert "Kata sandi" in client.get("/login/?lang=id").text


def test_pages_may_load_nothing_from_elsewhere(db, client):
    policy = client.get("/login/")["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "http" not in policy


def test_static_files_are_served_with_no_collecting(client):
    response = client.get("/static/app.css")
    assert (response.status_code, response["Content-Type"].partition(";")[0]) == (200, "text/css")
    assert response.getvalue()


@pytest.mark.parametrize("url", ["/login/", "/api/v1/projects/"])
def test_a_body_past_the_limit_is_refused_unread(db, client, url):
    response = client.post(f"{url}?lang=en", CONTENT_LENGTH=str(106 * 10**6))
    assert (response.status_code, "105 MB" in response.text) == (413, True)


def test_too_many_files_at_once_are_refused_by_their_limit(owner, client):
    client.force_login(owner)
    response = client.post("/firm/?lang=en", {"logo": [SimpleUploadedFile("a", b"a") for _ in range(101)]})
    assert (response.status_code, "50 files" in response.text) == (413, True)


def test_one_user_past_the_rate_does_not_stop_another(owner, engineer, client, settings):
    settings.REQUESTS_A_MINUTE = 2
    client.force_login(owner)
    assert 429 in [client.get("/account/").status_code for _ in range(6)]
    client.force_login(engineer)
    assert client.get("/account/").status_code == 200


def test_a_form_from_elsewhere_is_refused(owner):
    client = Client(enforce_csrf_checks=True)
    client.force_login(owner)
    response = client.post("/account/?lang=en", {"name": "Forged"})
    assert (response.status_code, "reload the page" in response.text) == (403, True)


def test_an_unknown_host_is_told_the_cure(db, client):
    response = client.get("/login/", HTTP_HOST="elsewhere.example")
    assert (response.status_code, "PONDASI_URL" in response.text) == (400, True)


def test_a_fault_of_ours_shows_a_page_and_no_traceback(owner, monkeypatch):
    monkeypatch.setattr("projects.services.tokens.visible", lambda user: 1 / 0)
    client = Client(raise_request_exception=False)
    client.force_login(owner)
    response = client.get("/account/tokens/?lang=en")
    assert (response.status_code, "The fault is ours" in response.text) == (500, True)
    assert "ZeroDivision" not in response.text


def test_health_counts_workers_and_fails_without_the_database(db, client, monkeypatch):
    sweep.announce("one")
    assert client.get("/health/").json() == {"status": "ok", "workers": 1}

    def away():
        raise OperationalError

    monkeypatch.setattr(sweep, "live_workers", away)
    assert client.get("/health/").status_code == 503


def test_a_page_says_when_the_database_is_away(owner, monkeypatch):
    def away(*args):
        raise OperationalError

    client = Client(raise_request_exception=False)
    client.force_login(owner)
    monkeypatch.setattr("django.contrib.sessions.backends.db.SessionStore.load", away)
    response = client.get("/account/?lang=en")
    assert (response.status_code, "database cannot be reached" in response.text) == (503, True)


@pytest.mark.parametrize("link", [["join"], ["client"], ["client_report"], ["reset", "someone"]])
def test_the_log_has_each_request_and_no_links_secret(db, caplog, link):
    address, client = reverse(link[0], args=[*link[1:], "hush-hush"]), Client(enforce_csrf_checks=True)
    caplog.handler.setFormatter(WithoutSecrets())
    with caplog.at_level(logging.INFO, "projects.requests"):
        client.get(address.rstrip("/"))
        client.post(address)  # Django logs this refusal too, with its path.
    assert f"127.0.0.1 POST {address.replace('hush-hush', '<secret>')} 403" in caplog.text
    assert "hush" not in caplog.text


def test_a_logo_is_kept_as_pixels_alone_and_svg_is_refused(owner, client):
    client.force_login(owner)
    picture = io.BytesIO()
    Image.new("RGB", (40, 20), "navy").save(picture, "JPEG", comment=b"<script>")
    client.post("/firm/", {"name": "CV Contoh", "logo": SimpleUploadedFile("a.jpg", picture.getvalue())})
    kept = client.get("/firm/logo.png").content
    assert (Image.open(io.BytesIO(kept)).format, b"script" in kept) == ("PNG", False)
    refused = client.post("/firm/", {"name": "Other", "logo": SimpleUploadedFile("a.svg", b"<svg/>")})
    owner.firm.refresh_from_db()
    assert (refused.status_code, owner.firm.name, bytes(owner.firm.logo)) == (200, "CV Contoh", kept)


def test_the_record_says_who_changed_what_in_words(owner, engineer, client):
    contents.save(engineer, catalogue.create(owner, {"name": "<i>Ruko</i>"}), Change(("client",), "PT Contoh"))
    client.force_login(owner)
    page = client.get("/firm/record/").text
    assert all(each in page for each in ("Engineer", "mengubah: Klien", "&lt;i&gt;Ruko"))
