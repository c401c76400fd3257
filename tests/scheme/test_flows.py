"""Fair shares, against every subset of the zones (Hall's condition)."""

import random
from itertools import combinations

import pytest

from conformite.scheme._flows import START, Flows, fair_shares


@pytest.mark.parametrize("seed", range(40))
def test_the_worst_share_is_that_of_the_worst_off_set_and_nothing_is_counted_twice(seed):
    draw = random.Random(seed)
    yields = {f"s{i}": draw.uniform(1, 50) for i in range(4)}
    wants = {f"z{i}": draw.uniform(1, 50) for i in range(5)}
    reach = {zone: draw.sample(sorted(yields), draw.randint(1, 2)) for zone in wants}
    edges = [(START, source, own) for source, own in yields.items()]
    edges += [(source, zone, float("inf")) for zone in wants for source in reach[zone]]
    shares = fair_shares(Flows(edges), wants)

    def offered(zones):
        return sum(yields[source] for source in {source for zone in zones for source in reach[zone]})

    subsets = [zones for count in range(1, 6) for zones in combinations(wants, count)]
    assert min(shares.values()) == pytest.approx(min(offered(z) / sum(map(wants.get, z)) for z in subsets))
    assert all(
        sum(shares[zone] * wants[zone] for zone in zones) <= offered(zones) + 1e-6 for zones in subsets
    )
    assert sum(shares[zone] * wants[zone] for zone in wants) == pytest.approx(offered(wants))
