"""What an installation is made of, and its cost from the study's price list."""

from collections import Counter
from collections.abc import Mapping, Sequence

from conformite.indoor import Worked
from conformite.study import ITEMS, MATERIALS, Installation, Price, fitting_prices, item, needs
from conformite.text import Text, formula, measure, some
from conformite.worksheet import Need, Step, Worksheet, known, same

Article = tuple[str, str | None, float | None]  # item, material, size


def write_quantities(
    sheet: Worksheet, installation: Installation, worked: Mapping[str, Worked], prices: Sequence[Price] | None
) -> list[Step]:
    """The bill, a step for each article. Its cost is known only if every article has a price."""
    steps, unpriced, total = [], [], 0.0
    for (name, material, size_mm), quantity in sorted(
        _articles(worked).items(), key=lambda pair: (pair[0][0] != "pipe", str(pair[0][:2]), pair[0][2] or 0)
    ):
        parts = (
            ITEMS.labels[name],
            material and MATERIALS.labels[material],
            size_mm and measure(size_mm, "mm"),
        )
        label, unit = Text.of(tuple(filter(None, parts))), "m" if name == "pipe" else None
        # A size that is not sold is bought in the next one up.
        rows = fitting_prices(prices or (), name, material, installation.pipe_class, installation.pn_bar)
        rows = [row for row in rows if row.size_mm is None or row.size_mm >= (size_mm or float("inf"))]
        price = min(rows, key=lambda row: row.size_mm or float("inf")).price if rows else None
        if price is None:
            unpriced.append(label)
        total += quantity * (price or 0)
        working = (
            Text("no price")
            if price is None
            else formula("{q} × {p} = {t}", q=quantity, p=price, t=quantity * price)
        )
        steps.append(Step(name=name, label=label, working=working, value=quantity, unit=unit))
    at = item("installations", installation.id)
    lacks = needs(
        *(
            f"{at}.{item('sections', name)}.length_m"
            for name, own in worked.items()
            if not own.section.length_m
        )
    )
    length_m = sum(own.section.length_m or 0 for own in worked.values())
    sheet.derive("pipe_length_m", same, Text("sum of the sections"), m=known(length_m, unless=lacks[:8]))
    if unpriced:
        lacks += (Need("prices", Text("Prices of: {a}", a=some(unpriced, 3))),)
    sheet.derive("cost", same, Text("sum of the bill"), c=known(total, unless=lacks[:8]))
    return steps


def _articles(worked: Mapping[str, Worked]) -> dict[Article, float]:
    found: Counter[Article] = Counter()
    lengths: dict[Article, float] = {}
    for own in worked.values():
        section, size_mm = own.section, own.section.size_mm or own.bore_mm
        pipe = ("pipe", own.material, size_mm)
        lengths[pipe] = lengths.get(pipe, 0) + (section.length_m or 0)
        found.update(
            {(name, own.material, size_mm): count for name, count in section.fittings or () if count}
        )
        found.update({(name, None, None): count for name, count in section.fixtures or () if count})
    return lengths | dict(found)
