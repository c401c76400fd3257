"""What a signed PDF of ours is, and whether it can be relied on. Each fact stands apart."""

import datetime
import hashlib
from collections.abc import Sequence
from typing import Literal

from cryptography import x509
from pydantic import Field

from conformite._errors import refuse
from conformite.derogations import Derogation
from conformite.derogations import Outcome as Concluded
from conformite.documents import Frozen, ModelT
from conformite.engine import Verdict
from conformite.keys import Role, common_name, fingerprint
from conformite.report import ReportInfo
from conformite.result import Result
from conformite.signing._read_signature import read_signature
from conformite.signing._trust import distrust
from conformite.text import Text

Kind = Literal["official", "self_check", "derogation"]
Outcome = Literal["same", "verdict_stands", "verdict_changed", "mismatch"]
DAMAGED = Text("This file is not a signed PDF, or it has been altered since it was signed.")
_ROLES: dict[Kind | None, Role] = {"official": "reviewer", "derogation": "approver"}


class Recomputation(Frozen):
    """The attached inputs, run again."""

    same: bool = Field(description="Whether there is no difference at all.")
    differences: tuple[Text, ...]
    notes: tuple[Text, ...] = Field(description="The rule packs and versions that differ.")
    rules_corrected: bool = Field(False, description="Whether a rule pack is no longer the report's.")
    software_changed: bool = Field(False, description="Whether conformite or its solver is another version.")
    verdict: Verdict | None = Field(None, description="Today's verdict; null if the inputs are refused.")
    outcome: Outcome = Field(
        "same",
        description="With other rules or software, `verdict_stands` or `verdict_changed`. `mismatch` is a "
        "difference that they do not explain. The last two fail.",
    )

    @property
    def holds(self) -> bool:
        return self.outcome in ("same", "verdict_stands")


class Verification(Frozen):
    """What `conformite verify` found. Nothing is read from a file that is not as it was signed."""

    format: Literal[1] = 1
    outcome: Concluded | None = Field(
        None, description="The decision that a report states, if any. `report.conclusion` has its terms."
    )
    intact: bool
    whole_file: bool
    trusted: bool
    distrust: Text | None = Field(description="Why the signer is not trusted.")
    kind: Kind | None
    signer: str | None
    issuer: str | None = Field(description="The name that the certificate claims; only trust proves it.")
    fingerprint: str | None = Field(description="The SHA-256 of the signer's certificate.")
    sha256: str | None = Field(None, description="The SHA-256 of the file, as the service shows it.")
    timestamp: datetime.datetime | None
    timestamp_trusted: bool
    report: ReportInfo | None
    derogation: Derogation | None
    project: str | None = None
    verdict: str | None = None
    scope: tuple[str, ...] | None = Field(None, description="What the verdict covers.")
    expired_derogations: tuple[str, ...] = Field(
        (), description="Those that a report rests on and whose last day is past."
    )
    recomputation: Recomputation | None = None
    attachments: dict[str, bytes] = Field(exclude=True, repr=False)

    @property
    def sound(self) -> bool:
        return self.intact and self.whole_file

    def result(self, place: str) -> Result:
        if not self.sound:
            raise refuse(DAMAGED, place)
        if self.report is None:
            raise refuse(Text("This PDF is not a report."), place)
        return _read(Result, self.attachments.get("result.json", b""), place)


def verify_pdf(
    data: bytes,
    place: str,
    roots: Sequence[x509.Certificate],
    timestamp_roots: Sequence[x509.Certificate] = (),
    moment: datetime.datetime | None = None,
) -> Verification:
    signature = read_signature(data, roots, timestamp_roots, moment)
    files, certificate = signature.attachments, signature.certificate
    report = _read(ReportInfo, files["report.json"], place) if "report.json" in files else None
    derogation = None
    if report is None and "derogation.json" in files:
        derogation = _read(Derogation, files["derogation.json"], place)
    kind: Kind | None = report.kind if report else "derogation" if derogation else None
    why_not = distrust(signature, _ROLES.get(kind), bool(roots))
    return Verification(
        outcome=report.outcome if report else None,
        intact=signature.intact,
        whole_file=signature.whole_file,
        trusted=why_not is None,
        distrust=why_not,
        kind=kind,
        signer=common_name(certificate.subject) if certificate else None,
        issuer=common_name(certificate.issuer) if certificate else None,
        fingerprint=fingerprint(certificate) if certificate else None,
        sha256=hashlib.sha256(data).hexdigest(),
        timestamp=signature.timestamp,
        timestamp_trusted=signature.timestamp_trusted,
        report=report,
        derogation=derogation,
        attachments=files,
    )


def _read(model: type[ModelT], data: bytes, place: str) -> ModelT:
    try:
        return model.model_validate_json(data)
    except ValueError:
        why = Text("The attached data cannot be read, or come from a later version of conformite.")
        raise refuse(why, place) from None
