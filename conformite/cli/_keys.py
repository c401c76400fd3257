"""`conformite keys`: an authority, its signers, and what a key or a certificate is."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

import click

from conformite._errors import refuse
from conformite.cli import _options as options
from conformite.cli._click import Group, option
from conformite.cli._output import keep_existing, show, tell, write_file
from conformite.cli._signer import AUTHORITY_PASSWORD, SIGNER_PASSWORD, open_key
from conformite.documents import read_bytes
from conformite.text import Text

if TYPE_CHECKING:
    from cryptography.x509 import Certificate

    from conformite.keys import Identity, Role

_name = option("--name", required=True, about=Text("The name on the certificate."))
_output = option(
    "--output", type=options.PATH, metavar="FILE", required=True, about=Text("The .p12 key to write.")
)
_years = option("--years", type=click.IntRange(1, 100), about=Text("How long it is valid."))


@click.group(cls=Group, about=Text("Create and describe signing keys."))
def keys() -> None:
    pass


@keys.command(
    about=Text(
        "Create an authority.\n\nIts .pem certificate, written beside the key, is the one to give to "
        "--trust. The key is encrypted if CONFORMITE_AUTHORITY_PASSWORD is set."
    )
)
@_name
@_output
@_years
def authority(name: str, output: Path, years: int | None) -> None:
    from conformite.keys import AUTHORITY_YEARS, new_authority

    _save(new_authority(name, years or AUTHORITY_YEARS), output, AUTHORITY_PASSWORD)


@keys.command(
    about=Text(
        "Create a signer under an authority.\n\nThe key is encrypted if CONFORMITE_SIGNER_PASSWORD is set."
    )
)
@_name
@option(
    "--authority",
    "issuer",
    type=options.PATH,
    metavar="FILE",
    required=True,
    about=Text("The authority’s .p12 key."),
)
@option(
    "--role",
    "roles",
    type=click.Choice(["reviewer", "approver"]),
    multiple=True,
    about=Text("A reviewer signs reports, an approver derogations. Both by default."),
)
@_output
@_years
def signer(name: str, issuer: Path, roles: "tuple[Role, ...]", output: Path, years: int | None) -> None:
    from conformite.keys import ROLES, SIGNER_YEARS, checked_key, new_signer, strict_lacks

    above = checked_key(open_key(issuer, AUTHORITY_PASSWORD), None, str(issuer))
    given = sorted(set(roles or ROLES))
    # A limit set higher in the chain shows only once there is a signer below it.
    _save(
        checked_key(new_signer(name, above, given, years or SIGNER_YEARS), given[0], str(issuer)),
        output,
        SIGNER_PASSWORD,
    )
    if lacking := strict_lacks(above.certificate):
        tell(
            Text(
                "Warning: a strict verifier will refuse the authority, whose certificate lacks: {x}.",
                x=lacking,
            )
        )


@keys.command("show", about=Text("Describe a PKCS#12 key or a certificate."))
@click.argument("file", type=options.PATH)
@option(
    "--output", type=options.PATH, metavar="FILE", about=Text("Write its public certificate, for --trust.")
)
def show_key(file: Path, output: Path | None) -> None:
    from conformite.keys import UNREADABLE, as_pem, read_certificates, unreadable

    is_key = file.suffix.lower() in (".p12", ".pfx")
    certificates = [open_key(file).certificate] if is_key else read_certificates(read_bytes(file), str(file))
    for certificate in certificates:
        try:
            _describe(certificate)
        except UNREADABLE as error:
            raise refuse(unreadable(error), str(file)) from None
    if output:
        keep_existing(output)
        write_file(output, as_pem(certificates))


def _save(identity: "Identity", output: Path, variable: str) -> None:
    from conformite.keys import as_pem, write_private

    if output.suffix.lower() not in (".p12", ".pfx"):
        raise refuse(Text("The name must end in .p12."), str(output))
    public, password = output.with_suffix(".pem"), os.environ.get(variable)
    keep_existing(output, public)
    write_private(output, identity.as_pkcs12(password))
    write_file(public, as_pem([identity.certificate]))
    _describe(identity.certificate)
    tell(Text("Private key: {k}. Certificate: {c}.", k=str(output), c=str(public)))
    if not password:
        tell(Text("The key has no password ({v}).", v=variable))


def _describe(certificate: "Certificate") -> None:
    from conformite.keys import common_name, fingerprint, is_authority, roles_of, usage_fault

    roles: list[Text | str] = [Text("authority")] if is_authority(certificate) else []
    if usage_fault(certificate) is None:
        roles += roles_of(certificate)
    rows = [
        (Text("Name"), common_name(certificate.subject)),
        (Text("Issued by"), common_name(certificate.issuer)),
        (Text("Roles"), tuple(roles) or None),
        (Text("Valid until"), certificate.not_valid_after_utc.date()),
        (Text("Certificate fingerprint"), fingerprint(certificate)),
    ]
    show(lambda screen: screen.table(rows, indent=0))
