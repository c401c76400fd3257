"""`make bench`. It exits with 1 if a target is missed."""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks import least_cost, service, speed

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument(
    "--networks", type=Path, required=True, help="a folder with ky4.inp, Net6.inp and BWSN2.inp"
)
parser.add_argument("only", nargs="*", metavar="speed|least-cost|service")
arguments = parser.parse_args()
networks = arguments.networks.resolve()
with tempfile.TemporaryDirectory() as folder:
    parts = {
        "speed": lambda: speed.main(Path(folder), networks),
        "least-cost": least_cost.main,
        "service": service.main,
    }
    chosen = arguments.only or list(parts)
    if set(chosen) - set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    if "speed" in chosen and not all(
        (networks / f"{name}.inp").exists() for name in ("ky4", "Net6", "BWSN2")
    ):
        parser.error(f"{networks} lacks the public models: see docs/benchmarks.md")
    print(
        f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} "
        f"cores"
    )
    sys.exit(not all([parts[name]() for name in chosen]))  # noqa: C419 (each must run)
