"""The separate calculation and the generator, against figures worked by hand."""

from dataclasses import replace

import pytest

from tests.scheme.friction import carried_l_s, loss_m, velocity_m_s
from tests.scheme.generator import generate
from tests.scheme.oracle import serve
from tests.scheme.villages import Line, Point, Pump, Scheme, Source, Store, Tee, Zone
from tests.scheme.write_one import main

# 2,000 people × 1.023²⁰ × 20 l × 1.3 is 81.94 m³ a day, or 0.948 l/s.
DAY_M3 = 81.94
SPRING = Source("S", "spring", 130, 2)
TANK = Store("R", "tank", 100, 2, 45)
KIOSK = Point("K", "R", 100, 63, 70, share=1, taps=8)
VILLAGE = Scheme(2000, 30, (SPRING,), (TANK,), (Line("S", "R", 1000, 63),), (Zone("R", (KIOSK,)),))


def near(**by_id):
    return pytest.approx(by_id, rel=0.02)


def pumped_from(work, pump):
    """The pump's head is the lift of 42 m, and the pipe is too wide to lose any."""
    return (Line(work, "R", 1, 160, pump=pump),)


def with_hamlet(store, line, taps=4):
    """Half of the people live below a second store."""
    below = Point("K2", store.id, 100, 63, store.low_m - 30, share=0.5, taps=taps)
    zones = (Zone("R", (replace(KIOSK, share=0.5),)), Zone(store.id, (below,)))
    return replace(VILLAGE, stores=(TANK, store), lines=(*VILLAGE.lines, line), zones=zones)


def test_the_loss_is_that_of_moodys_chart():
    # 2 l/s in 51.4 mm: 0.964 m/s, Re 37,800, k/D 0.0019, so f is 0.027.
    assert loss_m(2, 1000, 63) == pytest.approx(0.027 * 1000 / 0.0514 * 0.964**2 / 19.62, rel=0.01)
    assert carried_l_s(loss_m(2, 1000, 63), 1000, 63) == pytest.approx(2, rel=1e-4)


def test_a_village_with_enough_of_everything_is_served():
    assert serve(VILLAGE).serves_everyone


def test_a_spring_gives_no_more_than_its_flow():
    service = serve(replace(VILLAGE, sources=(replace(SPRING, flow_l_s=0.9),)))
    assert service.dry_m3 == near(R=DAY_M3 - 0.9 * 86.4)
    assert service.day_short_m3 == near(R=DAY_M3 - 0.9 * 86.4)


def test_a_pipe_carries_no_more_than_its_fall_allows():
    # 0.5 l/s in 32.6 mm: 0.599 m/s, Re 14,900, f 0.033, so 18.5 m a kilometre.
    scheme = replace(VILLAGE, sources=(replace(SPRING, level_m=120.5),), lines=(Line("S", "R", 1000, 40),))
    assert serve(scheme).day_short_m3 == near(R=DAY_M3 - 0.5 * 86.4)


@pytest.mark.parametrize(("crest_m", "flow_l_s"), [(130.8 - 18.5 / 2, 0.5), (131, 0)])
def test_a_crest_passes_what_the_fall_to_it_allows(crest_m, flow_l_s):
    scheme = replace(VILLAGE, lines=(Line("S", "R", 1000, 40, crest_m=crest_m),))
    assert serve(scheme).day_short_m3 == near(R=DAY_M3 - flow_l_s * 86.4)


def test_a_pump_gives_its_flow_for_its_hours():
    borehole = Source("F", "borehole", 60, 5, 5)
    scheme = replace(VILLAGE, sources=(borehole,), lines=pumped_from("F", Pump("P", 3, 42, 8, 6)))
    assert serve(scheme).day_short_m3 == near(R=DAY_M3 - 3 * 6 * 3.6)


def test_pumping_by_night_brings_the_days_volume_and_leaves_dry_hours():
    borehole = Source("F", "borehole", 60, 5, 5)
    service = serve(replace(VILLAGE, sources=(borehole,), lines=pumped_from("F", Pump("P", 5, 42, 22, 6))))
    # The six hours from 22:00 take 2.7 of the day's 24 parts, and the tank alone gives the rest.
    assert service.sufficient
    assert service.dry_m3 == near(R=DAY_M3 * (24 - 2.7) / 24 - 45)


def test_a_small_sump_spills_the_spring_while_the_pump_is_stopped():
    lines = (Line("S", "B", 1000, 63), *pumped_from("B", Pump("P", 6, 42, 8, 6)))
    scheme = replace(VILLAGE, stores=(TANK, Store("B", "sump", 60, 2, 10)), lines=lines)
    assert serve(scheme).day_short_m3 == near(R=DAY_M3 - 10 - 2 * 6 * 3.6)


def test_a_tank_passes_on_only_what_it_holds_while_its_pump_is_stopped():
    scheme = with_hamlet(Store("R2", "tank", 79.5, 2, 30), Line("R", "R2", 1000, 40))
    lines = (*pumped_from("F", Pump("P", 5, 42, 8, 6)), scheme.lines[1])
    stores = (replace(TANK, volume_m3=10), scheme.stores[1])
    scheme = replace(scheme, sources=(Source("F", "borehole", 60, 5, 5),), stores=stores, lines=lines)
    assert serve(scheme).day_short_m3 == near(R2=DAY_M3 / 2 - 10 - 0.5 * 6 * 3.6)


def test_a_box_that_receives_the_mean_flow_cannot_give_the_peak():
    service = serve(with_hamlet(Store("BC", "box", 81, 0.5, 1), Line("R", "BC", 1000, 40), taps=8))
    assert not service.day_short_m3
    assert service.peak_short_m3 == near(BC=(2 - 0.5) * 3.6 - 1)


def test_the_lower_of_two_tanks_takes_a_shared_spring_first():
    scheme = with_hamlet(Store("R2", "tank", 60, 2, 30), Line("T", "R2", 500, 63))
    lines = (Line("S", "T", 500, 63), Line("T", "R", 500, 63), scheme.lines[1])
    scheme = replace(scheme, sources=(replace(SPRING, flow_l_s=0.7),), tees=(Tee("T", 55),), lines=lines)
    assert serve(scheme).day_short_m3 == near(R=DAY_M3 - 0.7 * 86.4)


def test_joined_springs_add_their_flows():
    springs = (replace(SPRING, flow_l_s=0.3), Source("S2", "spring", 125, 0.4))
    lines = (Line("S", "T", 500, 63), Line("S2", "T", 500, 63), Line("T", "R", 500, 63))
    scheme = replace(VILLAGE, sources=springs, tees=(Tee("T", 95),), lines=lines)
    assert serve(scheme).day_short_m3 == near(R=DAY_M3 - 0.7 * 86.4)


def test_a_kiosk_has_its_pressure_from_the_low_level_with_all_its_taps_open():
    # Eight taps draw 2 l/s, which loses 2.5 m in 100 m.
    scheme = replace(VILLAGE, zones=(Zone("R", (replace(KIOSK, elevation_m=89),)),))
    assert serve(scheme).low_pressure_m == near(K=8.5)


def test_about_half_of_the_generated_schemes_are_sufficient():
    assert 20 <= sum(serve(generate(seed)).sufficient for seed in range(60)) <= 40


def test_no_gravity_line_between_two_open_surfaces_can_exceed_the_highest_velocity():
    speeds = []
    for scheme in map(generate, range(100)):
        starts = {s.id: s.level_m for s in scheme.sources} | {s.id: s.top_m for s in scheme.stores}
        ends = {store.id: store.low_m for store in scheme.stores}
        for line in scheme.lines:
            if not line.pump and line.start in starts and line.end in ends:
                flow_l_s = carried_l_s(starts[line.start] - ends[line.end], line.length_m, line.size_mm)
                speeds.append(velocity_m_s(flow_l_s, line.size_mm))
    assert len(speeds) > 100
    assert max(speeds) < 1.5


def test_one_scheme_can_be_written_to_a_folder(tmp_path, capsys):
    main([str(tmp_path), "0", "comfortable", "duration_h=48", "--worse", "people", "all", "0.2"])
    assert "Duration 48:00" in (tmp_path / "network.inp").read_text(encoding="utf-8")
    assert "day_short_m3={'R1'" in capsys.readouterr().out
