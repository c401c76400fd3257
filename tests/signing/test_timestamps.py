"""The timestamp authority and the proxy before it, both on loopback."""

import base64
import http.client
import ipaddress
import os
import select
import socket
import ssl
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from asn1crypto import tsp
from cryptography import x509
from cryptography.hazmat.primitives import serialization

from conformite._errors import InputError
from conformite.keys import load_identity
from conformite.signing import verify_pdf
from conformite.signing._sign_pdf import sign_pdf
from tests import pki
from tests.studies import EXAMPLES, ROOT

PASSWORD = "s3cret"
BASIC = "Basic " + base64.b64encode(f"me:{PASSWORD}".encode()).decode()


@pytest.fixture(scope="module")
def clock():
    return pki.clock()


@pytest.fixture
def authority(clock):
    with pki.timestamp_server(clock) as server:
        yield server


def relay_to(authority):
    """A proxy that reaches this authority and nothing else."""

    def answer(request, body):
        if (request.command, request.path) == ("CONNECT", authority.host):
            return tunnel(request, authority)
        if request.path != authority.url:
            return 403, b""
        onward = http.client.HTTPConnection(*authority.server_address)
        onward.request("POST", "/", body)
        with onward.getresponse() as response:
            return response.status, response.read()

    return pki.server(answer)


def tunnel(request, authority):
    with socket.create_connection(authority.server_address) as onward:
        request.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
        other = {request.connection: onward, onward: request.connection}
        while (ready := select.select(list(other), [], [], 20)[0]) and (data := ready[0].recv(65536)):
            other[ready[0]].sendall(data)
    return None, b""


@pytest.fixture
def proxy(authority):
    with relay_to(authority) as server:
        yield server


@pytest.fixture
def stamp(tmp_path, clock, pango):
    """Signs, and tells whether the timestamp is trusted."""
    identity = load_identity(pki.holder("Signer").save(tmp_path / "s.p12"))

    def through(url):
        pdf = sign_pdf(pki.unsigned("derogation"), identity, "", url)
        return verify_pdf(pdf, "", [identity.certificate], [clock.certificate]).timestamp_trusted

    return through


@pytest.fixture
def failure(stamp):
    def of(url):
        with pytest.raises(InputError) as caught:
            stamp(url)
        assert PASSWORD not in caught.value.render("fr") + caught.value.render("en")
        return caught.value.render("en")

    return of


@pytest.mark.parametrize("variable", ["HTTP_PROXY", "http_proxy", "ALL_PROXY", "all_proxy"])
def test_the_request_goes_through_the_proxy(stamp, authority, proxy, monkeypatch, variable):
    monkeypatch.setenv(variable, proxy.url)
    assert stamp(authority.url) and len(proxy.seen) == len(authority.seen) > 0


@pytest.mark.parametrize(
    ("variable", "value", "direct"),
    [
        ("NO_PROXY", "127.0.0.1", True),
        ("no_proxy", "example.test, {host}", True),
        ("NO_PROXY", "*", True),
        ("NO_PROXY", "example.test,127.0.0.1:1", False),
    ],
)
def test_no_proxy_names_the_hosts_that_are_reached_directly(
    stamp, authority, proxy, monkeypatch, variable, value, direct
):
    monkeypatch.setenv("HTTP_PROXY", proxy.host)
    monkeypatch.setenv(variable, value.format(host=authority.host))
    assert stamp(authority.url) and bool(proxy.seen) != direct


def test_each_scheme_has_its_own_variable_which_outranks_all_proxy(stamp, authority, proxy, monkeypatch):
    with pki.server(lambda *_: (502, b"")) as wrong:
        monkeypatch.setenv("HTTPS_PROXY", wrong.url)
        assert stamp(authority.url)
        monkeypatch.setenv("ALL_PROXY", wrong.url)
        monkeypatch.setenv("HTTP_PROXY", proxy.url)
        assert stamp(authority.url) and proxy.seen and not wrong.seen


def test_the_proxy_and_the_authority_each_get_their_password(stamp, authority, proxy, monkeypatch):
    assert stamp(f"http://me:{PASSWORD}@{authority.host}/")
    assert authority.seen[0].headers["Authorization"] == BASIC
    monkeypatch.setenv("HTTP_PROXY", f"http://me:{PASSWORD}@{proxy.host}")
    assert stamp(authority.url) and proxy.seen[0].headers["Proxy-Authorization"] == BASIC


def test_https_goes_through_a_tunnel_and_its_certificate_is_checked(tmp_path, clock, failure, monkeypatch):
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    site, tls = pki.holder("Site", extensions=[address]), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    (tmp_path / "site.key").write_bytes(site.key.private_bytes(*form))
    tls.load_cert_chain(pki.pem(tmp_path / "site.pem", site), tmp_path / "site.key")
    with pki.timestamp_server(clock, tls) as authority, relay_to(authority) as proxy:
        monkeypatch.setenv("HTTPS_PROXY", proxy.url)
        assert "the TLS certificate is not trusted" in failure(authority.url) and not authority.seen
        # The certificates that TLS trusts are read once in a process.
        options = ["--pdf", tmp_path / "a.pdf", "--timestamp-url", authority.url]
        ran = subprocess.run(
            [sys.executable, "-m", "conformite", "check", EXAMPLES / "building", *options],
            env=os.environ | {"SSL_CERT_FILE": str(tmp_path / "site.pem"), "PYTHONPATH": str(ROOT)},
            capture_output=True,
        )
        assert ran.returncode == 0, ran.stderr
        assert [request.command for request in proxy.seen] == ["CONNECT"] * (1 + len(authority.seen))
    assert verify_pdf((tmp_path / "a.pdf").read_bytes(), "", [], [clock.certificate]).timestamp_trusted


@pytest.mark.parametrize("scheme", ["http", "https"])
@pytest.mark.parametrize(("status", "why"), [(407, "another name or password"), (502, "HTTP error 502")])
def test_a_proxy_that_refuses_is_named_without_its_password(
    failure, authority, monkeypatch, scheme, status, why
):
    with pki.server(lambda *_: (status, b"")) as proxy:
        monkeypatch.setenv(f"{scheme}_proxy", f"http://me:{PASSWORD}@{proxy.host}")
        said = failure(f"{scheme}://me:{PASSWORD}@{authority.host}/")
    assert f"through the proxy {proxy.host}" in said and why in said and not authority.seen


def test_a_proxy_that_is_down_is_not_passed_by(failure, authority, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        host = f"127.0.0.1:{deaf.getsockname()[1]}"
        monkeypatch.setenv("HTTP_PROXY", f"http://me:{PASSWORD}@{host}")
        assert f"no connection to {host}" in failure(authority.url) and not authority.seen


@pytest.mark.parametrize("form", ["socks5://me:{p}@{h}", "http://me:{p}/x@{h}", "http://me:{p}@{h}x"])
def test_a_proxy_that_cannot_be_used_is_refused_by_its_variable(failure, authority, proxy, monkeypatch, form):
    monkeypatch.setenv("ALL_PROXY", form.format(p=PASSWORD, h=proxy.host))
    assert failure(authority.url).startswith("ALL_PROXY: ") and not authority.seen + proxy.seen


def test_an_address_without_a_scheme_is_refused(failure, authority):
    assert failure(authority.host) == "--timestamp-url: Expected an http:// or https:// address."


def test_a_silent_authority_is_given_up(failure, monkeypatch):
    monkeypatch.setattr("conformite.signing._timestamping._TIMEOUT_S", 0.2)
    done = threading.Event()
    with pki.server(lambda *_: (done.wait(20) and None, b"")) as silent:
        assert "no answer within" in failure(silent.url)
        done.set()


def stamped(by, request, **changes):
    for key, value in changes.items():
        request[key] = value
    return pki.stamper(by).request_tsa_response(request).dump()


ZEROS = {"hash_algorithm": {"algorithm": "sha256"}, "hashed_message": bytes(32)}
REJECTION = tsp.PKIStatusInfo({"status": "rejection", "status_string": ["No credit"]}).dump()
BAD_ANSWERS = {
    "imprint": (lambda by, asked: stamped(by, asked, message_imprint=ZEROS), "for another request"),
    "nonce": (lambda by, asked: stamped(by, asked, nonce=7), "for another request"),
    "signature": (lambda by, asked: stamped(by, asked)[:-8] + bytes(8), "does not hold"),
    "expired": (lambda by, asked: stamped(pki.clock(key=by.key, years=pki.PAST), asked), "out of date"),
    "purpose": (lambda by, asked: stamped(pki.holder("Clock", key=by.key), asked), "not meant for"),
    "refusal": (lambda *_: bytes([0x30, len(REJECTION)]) + REJECTION, 'it refuses ("No credit")'),
    "page": (lambda *_: b"<html>Log in</html>", "not a timestamp"),
    "cut": (lambda by, asked: stamped(by, asked)[:200], "not a timestamp"),
    "empty": (lambda *_: b"", "not a timestamp"),
}


@pytest.mark.parametrize("kind", BAD_ANSWERS)
def test_a_bad_answer_signs_nothing(cli, tmp_path, monkeypatch, clock, office, kind):
    monkeypatch.chdir(tmp_path)
    Path("r.yaml").write_text(
        "derogations: [{project: P, rule: pressure.minimum, elements: [N3], worst_value: 3}]"
    )
    terms = ["--reason", "High", "--last-day", "2099-12-31", "--output", "d.pdf", "--lang", "en"]
    answer, why = BAD_ANSWERS[kind]
    with pki.server(lambda _, body: (200, answer(clock, tsp.TimeStampReq.load(body)))) as server:
        ran = cli(
            "derogation", "grant", "r.yaml", "--signer", office.signer, "--timestamp-url", server.url, *terms
        )
    assert ran.code == 2 and why in ran.err and "Nothing is signed" in ran.err and not Path("d.pdf").exists()
