"""The scheme in a result: its works, the ways between them, and each zone's water balance."""

from typing import Literal

from pydantic import Field

from conformite.documents import Frozen


class Work(Frozen):
    """A source, a tank or a pump, as it counts. A figure is null where it is unknown or has no meaning."""

    key: str = Field(description="Unique among works and zones.")
    id: str
    kind: Literal["source", "tank", "break_tank", "pump"]
    node: str | None = Field(None, description="Its node in the model; null for a source with no adduction.")
    source_kind: str | None = Field(None, description="Null too for a source that only the model has.")
    flow_l_s: float | None = Field(None, description="A source's low flow, or a pump's flow into its tank.")
    hours_day: float | None = None
    volume_m3: float | None = None
    low_level_m: float | None = None
    top_level_m: float | None = None
    held_m3: tuple[float, ...] = Field((), description="At each hour of the design day, from 0:00 to 24:00.")


class Way(Frozen):
    """Water can go from one work to another, or to a zone."""

    start: str
    end: str
    capacity_m3_day: float | None = Field(None, description="Of the inlet at its end, whatever feeds it.")


class ZoneBalance(Frozen):
    """The consumers that the same works feed. Zones that compete for water share it as their needs go."""

    key: str
    id: str
    nodes: tuple[str, ...]
    needs_m3_day: float | None = Field(None, description="Production at the horizon, on the peak day.")
    yield_m3_day: float | None = None
    capacity_m3_day: float | None = Field(None, description="Null too where a source feeds it directly.")
    storage_m3: float | None = None
    storage_required_m3: float | None = Field(None, description="For supply, without the fire reserve.")
    pumped_percent: float | None = None
    peak_flow_l_s: float | None = None
    peak_inflow_l_s: float | None = Field(None, description="Null too where only its pipes limit it.")
    own_storage_m3: float | None = None
    own_storage_needed_m3: float | None = None
    unserved_m3: float | None = Field(None, description="What it goes without over the design day.")
    provisional: tuple[str, ...] = Field((), description="Its figures that lack some of their inputs.")


class SchemeResult(Frozen):
    works: tuple[Work, ...]
    ways: tuple[Way, ...]
    zones: tuple[ZoneBalance, ...]
    absent: tuple[Work, ...] = Field((), description="In the study and not in the model: they do not count.")
