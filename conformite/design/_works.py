"""The fittings that need no search: air valves and washouts."""

from collections.abc import Iterator

from conformite.design._requirements import CheckedDesign
from conformite.study import Study
from conformite.study.editing import Edit


def fittings(study: Study, checked: CheckedDesign) -> Iterator[Edit]:
    for kind, key in (("high_point", "air_valves"), ("low_point", "washouts")):
        table = checked.facts.tables[kind]
        bare = [name for row, name in enumerate(table.ids) if name and not table.column("equipped").at(row)]
        if bare and "system" in checked.result.scope:
            yield Edit(("network", key), [*(getattr(study.network, key) or ()), *bare])
