"""How the operator has set the service up. It imports no Django, which must read it first."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal


@dataclass
class Config:
    data: Path = Path()
    database_url: str | None = field(default=None, repr=False)
    public_url: str = "http://127.0.0.1:8000"
    self_check: bool = True
    upload_mb: int = 25
    self_checks_per_hour: int = 20
    self_check_hours: int = 48
    job_seconds: int = 600
    job_memory_mb: int = 3000
    lease_seconds: int = 30
    paper: Literal["letter", "a4"] = "letter"
    timestamp_url: str | None = None

    @property
    def sqlite_file(self) -> Path:
        return self.data / "service.sqlite3"

    @property
    def keys(self) -> Path:
        return self.data / "keys"

    @property
    def secret_file(self) -> Path:
        return self.keys / "secret"

    @property
    def secure(self) -> bool:
        return self.public_url.startswith("https://")


# One process runs one service. `_start.start` fills this in.
CONFIG = Config()
