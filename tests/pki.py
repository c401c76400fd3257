"""Keys, signatures and timestamps of every kind, made apart from the code under test."""

import datetime
import http.server
import io
import json
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

import pypdf
from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed448, ed25519, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers, timestamps
from pyhanko_certvalidator.registry import SimpleCertificateStore

from conformite.report.pages import lay_out, write_pdf
from tests.studies import ROOT

ALWAYS, PAST, FUTURE = (2010, 2090), (2020, 2021), (2080, 2090)
THEN = datetime.datetime(2020, 6, 1, tzinfo=datetime.UTC)
SIGNS = x509.KeyUsage(True, True, False, False, False, False, False, False, False)
ISSUES = x509.KeyUsage(False, False, False, False, False, True, True, False, False)
ENCRYPTS = x509.KeyUsage(False, False, True, False, False, False, False, False, False)
STAMPS = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
TLS = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.SERVER_AUTH, x509.ExtendedKeyUsageOID.CLIENT_AUTH])
_DER = serialization.Encoding.DER


@dataclass(frozen=True)
class Holder:
    key: object
    certificate: x509.Certificate
    above: tuple = ()

    def pkcs12(self):
        chain = [holder.certificate for holder in self.above]
        return pkcs12.serialize_key_and_certificates(
            None, self.key, self.certificate, chain, serialization.NoEncryption()
        )

    def save(self, path):
        path.write_bytes(self.pkcs12())
        path.chmod(0o600)
        return path


def holder(name, issuer=None, *, years=ALWAYS, key=None, extensions=(SIGNS,), padding=None):
    key = key or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name.from_rfc4514_string(name if "=" in name else f"CN={name}")
    builder = x509.CertificateBuilder(
        issuer.certificate.subject if issuer else subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        *(datetime.datetime(year, 1, 1) for year in years),
    )
    for extension in extensions:
        builder = builder.add_extension(extension, not isinstance(extension, x509.SubjectKeyIdentifier))
    signing = issuer.key if issuer else key
    digest = (
        None if isinstance(signing, ed25519.Ed25519PrivateKey | ed448.Ed448PrivateKey) else hashes.SHA256()
    )
    return Holder(
        key, builder.sign(signing, digest, rsa_padding=padding), (issuer, *issuer.above) if issuer else ()
    )


def authority(name="Root", issuer=None, *, path_length=None, extensions=(ISSUES,), **traits):
    return holder(name, issuer, extensions=(x509.BasicConstraints(True, path_length), *extensions), **traits)


def rsa_key(bits=2048):
    return rsa.generate_private_key(65537, bits)


def clock(issuer=None, **traits):
    return holder("Clock", issuer, **{"key": rsa_key(), "extensions": (STAMPS,)} | traits)


def pem(path, *holders):
    path.write_bytes(b"".join(each.certificate.public_bytes(serialization.Encoding.PEM) for each in holders))
    return path


def stamper(by, at=None):
    secret = by.key.private_bytes(_DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    own, *above = (asn1.Certificate.load(each.certificate.public_bytes(_DER)) for each in (by, *by.above))
    return timestamps.DummyTimeStamper(
        own, keys.PrivateKeyInfo.load(secret), SimpleCertificateStore.from_certs(above), at
    )


def sign(pdf, by, stamp=None):
    """As a program would that looks neither at dates nor at usages."""
    writer, metadata = IncrementalPdfFileWriter(io.BytesIO(pdf)), signers.PdfSignatureMetadata("Signature")
    signer = signers.SimpleSigner.load_pkcs12_data(by.pkcs12(), [])
    return signers.sign_pdf(writer, metadata, signer, stamp).getvalue()


@cache
def unsigned(kind):
    """One page with the data of the stored report, or of its derogation as if that were granted `THEN`."""
    stored = pypdf.PdfReader(ROOT / "tests" / "stored" / "1" / f"{kind}.pdf")
    files = {name: data[0] for name, data in stored.attachments.items()}
    return backdated(files["derogation.json"]) if kind == "derogation" else write_pdf(lay_out("<p>x"), files)


def backdated(derogation):
    terms = json.loads(derogation) | {"issued_at": THEN.isoformat(), "first_day": str(THEN.date())}
    return write_pdf(lay_out("<p>x"), {"derogation.json": json.dumps(terms).encode()})


@contextmanager
def server(answer, tls=None):
    """On loopback. `answer` takes a request and its body, and gives a status and a body."""
    seen = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            seen.append(self)
            status, body = answer(self, self.rfile.read(int(self.headers.get("Content-Length", 0))))
            if status:
                self.send_response(status)
                self.send_header("Content-Type", "application/timestamp-reply")
                self.end_headers()
                self.wfile.write(body)

        do_CONNECT = do_POST

        def log_message(self, *_):
            pass

    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        if tls:
            running.socket = tls.wrap_socket(running.socket, server_side=True)
        running.host, running.seen = f"127.0.0.1:{running.server_port}", seen
        running.url = f"{'https' if tls else 'http'}://{running.host}/"
        threading.Thread(target=running.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield running
        finally:
            running.shutdown()


def timestamp_server(by, tls=None):
    def answer(request, body):
        if request.path != "/":
            return 500, b""
        return 200, stamper(by).request_tsa_response(tsp.TimeStampReq.load(body)).dump()

    return server(answer, tls)
