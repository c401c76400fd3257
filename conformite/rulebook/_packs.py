"""The packs of rules that ship with the product, and those that a user brings."""

from functools import cache
from pathlib import Path

from conformite._errors import nearest, quoted, refuse
from conformite._resources import RULES
from conformite.engine import MANIFEST, Pack, load_pack
from conformite.rulebook._vocabulary import load_vocabulary
from conformite.text import Text

DINEPA = "dinepa-4.2.3"


def shipped_packs() -> list[str]:
    return sorted(path.parent.name for path in RULES.glob(f"*/{MANIFEST}"))


def find_pack(name: str) -> Pack:
    """A shipped pack by its name, or any pack by its folder."""
    if name in shipped_packs():
        return _shipped(name)
    if (Path(name) / MANIFEST).is_file():
        return load_pack(Path(name), load_vocabulary())
    raise refuse(
        Text(
            "{name} is neither a shipped rule pack ({known}) nor a folder that holds pack.yaml.{hint}",
            name=quoted(name),
            known=tuple(shipped_packs()),
            hint=nearest(name, shipped_packs()),
        )
    )


def packs_with(extra: tuple[str, ...]) -> list[Pack]:
    """The DINEPA pack, then the opt-in ones."""
    loaded = {found.sha256: found for found in map(find_pack, (DINEPA, *extra))}
    owners: dict[str, str] = {}
    for found in loaded.values():
        for name in (found.manifest.name, *found.rules):
            if name in owners:
                clash = Text("{n} already exists in the pack {p}.", n=quoted(name), p=owners[name])
                raise refuse(clash, found.manifest.name)
            owners[name] = found.manifest.name
    return list(loaded.values())


@cache
def _shipped(name: str) -> Pack:
    return load_pack(RULES / name, load_vocabulary())
