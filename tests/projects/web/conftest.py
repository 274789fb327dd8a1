import html
import re

import pytest
from django.urls import reverse


class OpenForm:
    """A page as a browser holds it: loaded once, and then asked to check and to save."""

    def __init__(self, client, address):
        self.client, self.form = client, client.get(address, follow=True).context["editor"]["form"]
        self.draft = self.form["draft"]

    def send(self, action, draft):
        body = {"action": action, "draft": draft, "version": self.form["version"], "units": self.form["units"]}
        return self.client.post(self.form["url"], body, content_type="application/json")

    def save(self, **draft):
        return self.send("save", draft)

    def check(self, **draft):
        return self.send("check", draft).json()


@pytest.fixture
def client(client, owner):
    client.force_login(owner)
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "en"
    return client


@pytest.fixture
def open_form(client):
    return lambda route, project, *args, query="": OpenForm(client, reverse(route, args=[project.pk, *args]) + query)


@pytest.fixture
def read():
    """What a person reads on a page."""

    def text(response):
        body = re.sub(r"<script.*?</script>", "", response.content.decode(), flags=re.S)
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", body)).split())

    return text
