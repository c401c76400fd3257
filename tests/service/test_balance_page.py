import yaml

from tests.service.world import uploads, work
from tests.studies import YES, example


def test_the_result_page_has_the_balance_the_diagram_and_the_low_assumptions(world):
    study, inp = example("rural-gravity")
    study["demand"] |= {"growth_percent": 1.5, "growth_local_data": YES}
    study["storage"][0]["volume_m3"] = 12
    visitor, files = (
        world.browser(),
        {"study.yaml": yaml.safe_dump(study).encode(), "network.inp": inp.encode()},
    )
    address = visitor.post("/", {"files": uploads(files)}).url
    work()
    page = visitor.get(address).content.decode()
    assert '<td data-label="Storage"><div><span class="fail"><b>12.0</b>' in page
    assert '<figure class="scheme">' in page and '<figure class="levels">' in page
    assert "in place of 2.3" in page
