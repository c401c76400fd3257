"""Writes one generated scheme to a folder, and says what the separate calculation finds in it.

python -m tests.scheme.write_one FOLDER SEED narrow spring=inflow box=reducer
"""

import argparse
from pathlib import Path

from tests.scheme.drawing import WAYS, Drawing, write
from tests.scheme.generator import MARGINS, generate
from tests.scheme.oracle import serve
from tests.scheme.worsening import worsenings


def main(arguments=None):
    choices = {f"{key}={way}": (key, way) for key, ways in WAYS.items() for way in ways}
    choices["tables=True"] = ("tables", True)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("seed", type=int)
    parser.add_argument("margins", choices=MARGINS)
    parser.add_argument("ways", nargs="*", help=", ".join(choices))
    parser.add_argument("--worse", nargs=3, metavar=("KIND", "WORK", "FACTOR"))
    given = parser.parse_args(arguments)
    if unknown := [way for way in given.ways if way not in choices]:
        parser.error(f"unknown way to draw: {', '.join(unknown)}")
    scheme = generate(given.seed, given.margins)
    if given.worse:
        changes = {(kind, work): worse for kind, work, worse in worsenings(scheme, float(given.worse[2]))}
        if tuple(given.worse[:2]) not in changes:
            parser.error(f"--worse is one of: {', '.join(map(' '.join, changes))}")
        scheme = changes[tuple(given.worse[:2])]
    print(write(scheme, Drawing(**dict(choices[way] for way in given.ways)), given.folder))
    print("Made short:", ", ".join(scheme.short) or "nothing")
    print(serve(scheme))


if __name__ == "__main__":
    main()
