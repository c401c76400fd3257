"""The time in Haiti, by which reports are dated and derogations expire."""

import datetime
from zoneinfo import ZoneInfo

HAITI = "America/Port-au-Prince"


def now() -> datetime.datetime:
    return datetime.datetime.now(ZoneInfo(HAITI)).replace(microsecond=0)


def today() -> datetime.date:
    return now().date()
