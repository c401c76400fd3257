"""A key either gives documents that every verifier accepts, or is refused with its reason."""

import hashlib
import ssl
import subprocess
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed448, ed25519, padding
from cryptography.hazmat.primitives.serialization import pkcs12

from conformite._errors import InputError
from conformite.keys import load_identity, local_identity
from conformite.signing._sign_pdf import sign_pdf
from tests import pki
from tests.pki import PAST, authority, holder
from tests.studies import EXAMPLES

REQUEST = """derogations:
- {project: P, rule: pressure.minimum, elements: [N3], worst_value: 3.4, reason: High, last_day: 2099-12-31}
"""
PSS = padding.PSS(padding.MGF1(hashes.SHA256()), 32)
MAIL = x509.ExtendedKeyUsage(
    [x509.ExtendedKeyUsageOID.CLIENT_AUTH, x509.ExtendedKeyUsageOID.EMAIL_PROTECTION]
)


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("request.yaml").write_text(REQUEST)


@pytest.fixture
def openssl(tool):
    def run(command, *paths):
        ran = subprocess.run([tool("openssl"), *command.split(), *paths], capture_output=True, text=True)
        return ran.stdout + ran.stderr

    return run


@pytest.fixture
def works(cli, tool, pango):
    def check(key, trust):
        ran = cli("derogation", "grant", "request.yaml", "--signer", key, "--output", "d.pdf")
        assert ran.code == 0, ran.err
        assert cli("verify", "d.pdf", "--trust", trust).code == 0
        said = subprocess.run([tool("pdfsig"), "-nocert", "d.pdf"], capture_output=True, text=True).stdout
        assert "Signature is Valid" in said

    return check


@pytest.fixture
def refusal(cli):
    def of(key):
        checked = cli("check", EXAMPLES / "building", "--signer", key, "--pdf", "a.pdf", "--lang", "en")
        granted = cli(
            "derogation", "grant", "request.yaml", "--signer", key, "--output", "a.pdf", "--lang", "en"
        )
        assert (checked.code, granted.code, checked.err) == (2, 2, granted.err) and not Path("a.pdf").exists()
        assert str(key) in granted.err
        return granted.err

    return of


def new_signer(cli, issuer, name="S"):
    return cli("keys", "signer", "--name", name, "--authority", issuer, "--output", "s.p12", "--lang", "en")


def strict(openssl, trust, certificate):
    return openssl("verify -x509_strict -check_ss_sig -no-CApath -no-CAstore -CAfile", trust, certificate)


def test_our_certificates_pass_strict_verification(office, openssl, tmp_path):
    own = pki.pem(tmp_path / "self-check.pem", local_identity(tmp_path))
    for trust, given in [
        (office.trust, office.trust),
        (office.trust, office.signer.with_suffix(".pem")),
        (own, own),
    ]:
        assert strict(openssl, trust, given) == f"{given}: OK\n"


def as_first_released():
    """An authority as version 1 made it: with a subject key identifier, and none of the authority's."""
    key = pki.rsa_key()
    identifier = x509.SubjectKeyIdentifier.from_public_key(key.public_key())
    return authority(key=key, path_length=0, extensions=(pki.ISSUES, identifier))


def identified(**traits):
    return authority(extensions=(pki.ISSUES, x509.SubjectKeyIdentifier(b"not a hash")), **traits)


@pytest.mark.parametrize(
    "make",
    [
        as_first_released,
        identified,
        lambda: identified(key=ed25519.Ed25519PrivateKey.generate()),
        lambda: identified(key=ed448.Ed448PrivateKey.generate()),
        lambda: identified(key=ec.generate_private_key(ec.BrainpoolP256R1())),
    ],
    ids=["version 1", "own identifier", "Ed25519", "Ed448", "Brainpool"],
)
def test_a_signer_under_another_authority_passes_strict_verification(cli, openssl, works, make):
    root = make()
    ran = new_signer(cli, root.save(Path("root.p12")))
    assert ran.code == 0 and "strict" not in ran.err
    assert strict(openssl, pki.pem(Path("root.pem"), root), "s.pem") == "s.pem: OK\n"
    works("s.p12", "root.pem")


@pytest.mark.parametrize(
    ("extensions", "lacking"),
    [
        ("keyUsage=critical,keyCertSign\nsubjectKeyIdentifier=hash", None),
        ("keyUsage=critical,keyCertSign\nsubjectKeyIdentifier=none", "subjectKeyIdentifier"),
        ("subjectKeyIdentifier=hash", "keyUsage"),
    ],
)
def test_an_authority_from_openssl_works_and_what_it_lacks_is_said(cli, openssl, works, extensions, lacking):
    Path("c.cnf").write_text(
        "[req]\ndistinguished_name=n\nx509_extensions=e\n[n]\n[e]\nbasicConstraints=critical,CA:TRUE\n"
        f"authorityKeyIdentifier=none\n{extensions}\n"
    )
    openssl("req -x509 -config c.cnf -newkey rsa:2048 -nodes -subj /CN=Root -keyout root.key -out root.pem")
    openssl("pkcs12 -export -inkey root.key -in root.pem -passout pass: -out root.p12")
    ran, said = new_signer(cli, "root.p12"), strict(openssl, "root.pem", "s.pem")
    if lacking:  # the fault is the authority's own, at depth 1
        assert f"lacks: {lacking}." in ran.err and "at 1 depth" in said and "at 0 depth" not in said
    else:
        assert said == "s.pem: OK\n"
    works("s.p12", "root.pem")


def beside_an_expired_certificate():
    root = authority()
    signer = holder("S", root)
    return pki.Holder(signer.key, signer.certificate, (authority(key=root.key, years=PAST), root))


USABLE = {
    "no key usage": lambda: holder("S", authority(), extensions=()),
    "self-signed": lambda: authority("S", extensions=()),
    "for mail": lambda: holder("S", authority(), extensions=(pki.SIGNS, MAIL)),
    "P-384": lambda: holder("S", authority(), key=ec.generate_private_key(ec.SECP384R1())),
    "P-521": lambda: holder("S", authority(), key=ec.generate_private_key(ec.SECP521R1())),
    "certified with PSS": lambda: holder("S", authority(key=pki.rsa_key()), padding=PSS),
    "two authorities": lambda: holder("S", authority("Between", authority())),
    "renewed authority": beside_an_expired_certificate,
}
UNUSABLE = {
    "(Ed25519)": lambda: holder("S", authority(), key=ed25519.Ed25519PrivateKey.generate()),
    "(Ed448)": lambda: holder("S", authority(), key=ed448.Ed448PrivateKey.generate()),
    "(secp256k1)": lambda: holder("S", authority(), key=ec.generate_private_key(ec.SECP256K1())),
    "(brainpoolP256r1)": lambda: holder("S", authority(), key=ec.generate_private_key(ec.BrainpoolP256R1())),
    "(RSA, 1024 bits)": lambda: holder("S", authority(), key=pki.rsa_key(1024)),
    "(keyUsage)": lambda: holder("S", authority(), extensions=[pki.ENCRYPTS]),
    "(extendedKeyUsage)": lambda: holder("S", authority(), extensions=[pki.SIGNS, pki.TLS]),
    'authority "Root" is valid only from 2020-01-01 to 2021-01-01': lambda: holder(
        "S", authority(years=PAST)
    ),
    "too short a key": lambda: holder("S", authority(key=pki.rsa_key(1024))),
    "not an authority": lambda: holder("S", holder("Colleague", authority())),
    "path length: 0": lambda: holder("S", authority("Between", authority(path_length=0))),
    "cannot be read": lambda: holder(
        "S", extensions=[x509.UnrecognizedExtension(x509.ExtensionOID.KEY_USAGE, b"\5\0")]
    ),
}


@pytest.mark.parametrize("kind", USABLE)
def test_a_usable_key_signs_what_we_and_poppler_accept(works, kind):
    signer = USABLE[kind]()
    works(signer.save(Path("s.p12")), pki.pem(Path("root.pem"), (signer, *signer.above)[-1]))


@pytest.mark.parametrize("why", UNUSABLE)
def test_an_unusable_key_is_refused_with_its_reason(refusal, why):
    assert why in refusal(UNUSABLE[why]().save(Path("s.p12")))


@pytest.mark.parametrize(("kind", "why"), [("rsa-pss", "(RSA-PSS)"), ("dsa:dsa.pem", "(DSA)")])
@pytest.mark.filterwarnings("ignore:.*DSA")
def test_a_key_for_pss_alone_or_for_dsa_neither_signs_nor_issues(cli, openssl, refusal, kind, why):
    openssl("dsaparam -out dsa.pem 1024")
    openssl(
        f"req -x509 -newkey {kind} -nodes -subj /CN=S -addext basicConstraints=CA:TRUE -keyout k -out k.pem"
    )
    openssl("pkcs12 -export -inkey k -in k.pem -passout pass: -out k.p12")
    assert why in refusal("k.p12") and why in new_signer(cli, "k.p12").err


@pytest.mark.parametrize(
    ("kind", "digest"), [("rsa:2048", "sha256"), ("rsa-pss", "sha256"), ("rsa:2048", "sha1")]
)
def test_a_bare_certificate_from_openssl_works_unless_it_is_signed_with_sha1(
    openssl, works, refusal, kind, digest
):
    openssl(f"req -x509 -newkey {kind} -nodes -subj /CN=Root -keyout root.key -out root.pem")
    openssl("req -newkey rsa:2048 -nodes -subj /CN=S -keyout k -out k.csr")
    openssl(f"x509 -req -in k.csr -CA root.pem -CAkey root.key -{digest} -out k.pem")
    openssl("pkcs12 -export -inkey k -in k.pem -certfile root.pem -passout pass: -out k.p12")
    if digest == "sha1":
        assert "SHA-1" in refusal("k.p12")
    else:
        works("k.p12", "root.pem")


def test_a_file_without_a_key_and_its_certificate_is_not_blamed_on_the_password(refusal):
    other = holder("Other").certificate
    for key, why in [(holder("S").key, "matches its private key"), (None, "no private key")]:
        data = pkcs12.serialize_key_and_certificates(None, key, None, [other], serialization.NoEncryption())
        Path("s.p12").write_bytes(data)
        assert why in refusal("s.p12")


UNFIT_AUTHORITIES = {
    "not an authority’s key": lambda: holder(
        "A", extensions=[x509.BasicConstraints(False, None), pki.ISSUES]
    ),
    "(RSA, 1024 bits)": lambda: authority(key=pki.rsa_key(1024)),
    "path length: 0": lambda: authority("A", authority(path_length=0)),
    'authority "Root" is valid only': lambda: authority("A", authority(years=PAST)),
}


@pytest.mark.parametrize("why", UNFIT_AUTHORITIES)
def test_no_signer_is_made_that_would_not_be_trusted(cli, why):
    ran = new_signer(cli, UNFIT_AUTHORITIES[why]().save(Path("a.p12")))
    assert ran.code == 2 and why in ran.err and not list(Path().glob("s.*"))


def test_no_signer_takes_the_name_of_self_checks(cli):
    ran = new_signer(cli, authority().save(Path("a.p12")), "conformite self-check")
    assert ran.code == 2 and "kept for self-checks" in ran.err


@pytest.mark.parametrize("traits", [{"years": PAST}, {"key": ed25519.Ed25519PrivateKey.generate()}])
def test_what_would_not_verify_is_not_given_even_if_the_key_was_not_examined(pango, traits):
    with pytest.raises(InputError, match="Rien n’est signé"):
        sign_pdf(pki.unsigned("derogation"), load_identity(holder("S", **traits).save(Path("s.p12"))), "")


def test_a_certificates_hash_is_called_its_fingerprint(cli):
    made = cli("keys", "authority", "--name", "A", "--output", "a.p12", "--lang", "en").out
    shown = cli("keys", "show", "a.pem", "--lang", "fr").out
    digest = hashlib.sha256(ssl.PEM_cert_to_DER_cert(Path("a.pem").read_text())).hexdigest()
    assert f"Certificatefingerprint{digest}" in "".join(made.split())
    assert f"Empreinteducertificat{digest}" in "".join(shown.split()) and "SHA-256" not in made + shown
