"""Mail, against an SMTP server on loopback that takes nothing without TLS and a login."""

import base64
import re
import shutil
import socketserver
import ssl
import subprocess
import threading
from email import message_from_bytes, policy

import pytest

from foundation_site import environment
from tests.foundation_site.servers import free_port

LOGIN = base64.b64encode(b"\0pondasi\0p@ss")


class Mailbox(socketserver.BaseRequestHandler):
    def handle(self):
        server, line = self.server, self.request
        try:
            line = server.tls.wrap_socket(line, server_side=True) if server.is_tls_at_once else line
            said, is_known = line.makefile("rb"), False
            line.sendall(b"220 ready\r\n")
            while (command := said.readline().split()) and (verb := command[0].upper()) != b"QUIT":
                is_private = isinstance(line, ssl.SSLSocket)
                if verb == b"STARTTLS":
                    line.sendall(b"220 go on\r\n")
                    line = server.tls.wrap_socket(line, server_side=True)
                    said = line.makefile("rb")
                elif verb == b"EHLO":
                    line.sendall(b"250-here\r\n250 " + (b"AUTH PLAIN" if is_private else b"STARTTLS") + b"\r\n")
                elif verb == b"AUTH":
                    is_known = is_private and command[2] == LOGIN
                    line.sendall(b"235 yes\r\n" if is_known else b"535 no\r\n")
                elif verb == b"DATA":
                    line.sendall(b"354 go on\r\n")
                    text = b"".join(iter(said.readline, b".\r\n"))
                    server.mail.append(message_from_bytes(text, policy=policy.default))
                    line.sendall(b"250 taken\r\n")
                else:
                    line.sendall(b"250 yes\r\n" if is_known and not server.refuses else b"550 no\r\n")
            line.sendall(b"221 bye\r\n")
        except OSError:
            return  # A client that does not trust the certificate hangs up.


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("openssl makes the test's certificate")
    path = tmp_path_factory.mktemp("tls") / "server.pem"
    key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", f"{path}.key"]
    names = ["-subj", "/CN=127.0.0.1", "-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run(["openssl", "req", "-x509", *key, *names, "-out", path], check=True, capture_output=True)
    return path


@pytest.fixture
def mail_server(certificate, settings, monkeypatch):
    """Gives the server, once Pondasi has been told of it through PONDASI_EMAIL_URL."""

    def use(scheme="smtp+tls", password="p%40ss", port=None, is_trusted=True, refuses=False):
        server.is_tls_at_once, server.refuses = scheme == "smtps", refuses
        port = port or server.server_address[1]
        monkeypatch.setenv("PONDASI_EMAIL_URL", f"{scheme}://pondasi:{password}@127.0.0.1:{port}")
        if is_trusted:
            monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        for name, value in environment.mail_server().items():
            setattr(settings, name, value)
        return server

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Mailbox) as server:
        server.daemon_threads, server.mail, server.tls = True, [], ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        server.tls.load_cert_chain(certificate, f"{certificate}.key")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield use
        server.shutdown()


def ask_for_both(client, owner):
    reset = client.post("/forgot/?lang=en", {"email": owner.email}, follow=True).text
    client.force_login(owner)
    invited = {"email": "new@example.com", "role": "viewer"}
    return reset, client.post("/firm/members/", invited, follow=True, headers={"Accept-Language": "en"}).text


@pytest.mark.parametrize("scheme", ["smtp+tls", "smtps"])
def test_a_reset_and_an_invitation_arrive_with_links_that_work(client, owner, mail_server, scheme):
    server = mail_server(scheme)
    reset, invitation = ask_for_both(client, owner)
    assert ("is on its way" in reset, "was mailed" in invitation) == (True, True)
    assert [each["To"] for each in server.mail] == [owner.email, "new@example.com"]
    join = re.search(r"http://testserver(\S+)", server.mail[1].get_content())[1]
    assert ("/reset/" in server.mail[0].get_content(), client.get(join).status_code) == (True, 200)


@pytest.mark.parametrize("fault", [{"password": "wrong"}, {"is_trusted": False}, {"refuses": True}, {"port": True}])
def test_mail_that_was_not_sent_is_not_said_to_be_on_its_way(client, owner, mail_server, fault):
    server = mail_server(**({"port": free_port()} if "port" in fault else fault))
    reset, invitation = ask_for_both(client, owner)
    assert ("could not be sent" in reset, "is on its way" in reset, server.mail) == (True, False, [])
    assert "No mail was sent. Pass this link on" in invitation


def test_a_server_that_is_away_tells_nothing_of_who_has_an_account(client, owner, mail_server):
    mail_server(password="wrong")
    assert {client.post("/forgot/", {"email": each}).status_code for each in (owner.email, "no@example.com")} == {503}
