"""An office's keys, and derogations granted with them."""

from dataclasses import dataclass
from pathlib import Path

import yaml

from conformite.cli._main import run


@dataclass
class Office:
    folder: Path

    def __post_init__(self):
        self.trust, self.signer = self.folder / "authority.pem", self.folder / "signer.p12"
        assert run(["keys", "authority", "--name", "Office", "--output", f"{self.folder}/authority.p12"]) == 0
        self.new_signer("signer")

    def new_signer(self, name, *options):
        path, authority = self.folder / f"{name}.p12", self.folder / "authority.p12"
        assert (
            run(
                [
                    "keys",
                    "signer",
                    "--name",
                    name,
                    "--authority",
                    str(authority),
                    "--output",
                    str(path),
                    *options,
                ]
            )
            == 0
        )
        return path

    def grant(self, path, **terms):
        terms = {
            "reason": "The ground is too high.",
            "first_day": "2026-01-01",
            "last_day": "2099-12-31",
        } | terms
        request = path.with_suffix(".request")
        request.write_text(yaml.safe_dump({"derogations": [terms]}), encoding="utf-8")
        assert (
            run(["derogation", "grant", str(request), "--signer", str(self.signer), "--output", str(path)])
            == 0
        )
        return path
