"""A result as a signed PDF, with its inputs attached."""

import datetime
import re
from collections.abc import Mapping
from zoneinfo import ZoneInfo

from conformite._check import HAITI
from conformite._result import Result
from conformite._text import Lang, Text
from conformite.report._html import render_html
from conformite.report._imprint import Attached, Imprint, new_number
from conformite.report._keys import Identity
from conformite.report._printing import print_pdf
from conformite.report._signing import sign_pdf

KINDS = {
    "self_check": Text("Autocontrôle", "Self-check"),
    "official": Text("Rapport officiel", "Official report"),
}


def signed_report(
    result: Result, inputs: Mapping[str, Mapping[str, bytes]], identity: Identity, lang: Lang
) -> bytes:
    """`inputs` holds the files of each role, by name."""
    files = [(role, name, data) for role, named in inputs.items() for name, data in named.items()]
    attached = [
        Attached.model_validate(
            {"attachment": f"{rank}-{re.sub(r'[^A-Za-z0-9._-]', '_', name)}", "name": name, "role": role}
        )
        for rank, (role, name, _) in enumerate(files, 1)
    ]
    now = datetime.datetime.now(ZoneInfo(HAITI)).replace(microsecond=0)
    imprint = Imprint(
        kind="self_check" if identity.is_self_check else "official",
        number=new_number(now),
        issued_at=now,
        signer=identity.name,
        lang=lang,
        inputs=tuple(attached),
    )
    attachments = {
        "report.json": imprint.model_dump_json(indent=1).encode(),
        "result.json": result.to_json(lang).encode(),
    }
    attachments |= {entry.attachment: data for entry, (_, _, data) in zip(attached, files, strict=True)}
    pdf = print_pdf(render_html(result, lang, imprint), attachments)
    return sign_pdf(pdf, identity, KINDS[imprint.kind].render(lang))
