import html
import re

import pytest
from django.test import Client
from django.urls import reverse


class OpenForm:
    """A page as a browser holds it: loaded once, and then asked to check and to save."""

    def __init__(self, client, address):
        self.client, self.form = client, client.get(address, follow=True).context["editor"]["form"]
        self.draft = self.form["draft"]

    def send(self, action, draft, **more):
        body = {**more, "action": action, "draft": draft, "version": self.form["version"], "units": self.form["units"]}
        return self.client.post(self.form["url"], body, content_type="application/json")

    def save(self, **draft):
        return self.send("save", draft)

    def choose(self, side, **draft):
        """Save, and settle every conflict one way."""
        cells = self.save(**draft).json()["cells"]
        return self.send("save", draft, choices={each["id"]: side for each in cells})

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


@pytest.fixture
def colleague(engineer):
    """The engineer's own browser."""
    other = Client(HTTP_ACCEPT_LANGUAGE="en")
    other.force_login(engineer)
    return other


@pytest.fixture
def click():
    """Gives a function that sends a page's form as a browser would, however often it is called."""

    def prepare(browser, page, action=None, **typed):
        forms = re.findall(r'<form[^>]* method="post".*?</form>', browser.get(page, follow=True).text, re.S)
        form = next(each for each in forms if (f'action="{action}"' in each if action else "action=" not in each))
        fields = {}
        for name, value in re.findall(r'<input[^>]* name="([^"]+)" value="([^"]*)"', form):
            fields.setdefault(name, []).append(html.unescape(value))
        return lambda **more: browser.post(action or page, fields | typed | more, follow=True)

    return prepare
