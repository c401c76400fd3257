import csv
import math
from pathlib import Path

import numpy as np
import pytest

from conformite.hydraulics import darcy_gradient, hazen_williams_gradient, singular_loss_m
from conformite.hydraulics._headloss import friction_factor
from conformite.rulebook import DINEPA, find_pack

VISCOSITY_M2_S = find_pack(DINEPA).parameters("headloss.roughness")["viscosity_m2_s"]


def test_colebrook_gives_every_cell_of_table_6():
    cells = 0
    for row in csv.DictReader((Path(__file__).parent / "table6.csv").read_text().splitlines()[1:]):
        velocity = float(row.pop("velocity_m_s"))
        for column, printed in row.items():
            diameter, k = map(float, column.split("/"))
            flow_l_s = velocity * math.pi * diameter**2 / 4000
            loss = 1000 * darcy_gradient(flow_l_s, diameter, k, VISCOSITY_M2_S)
            assert abs(loss - float(printed)) <= 0.01 + 0.003 * float(printed), (velocity, column)
            cells += 1
    assert cells == 294


def test_the_worked_example_of_hazen_williams():
    assert 1000 * hazen_williams_gradient(17, 125, 136) == pytest.approx(15.8, abs=0.05)


def test_the_worked_example_of_colebrook():
    assert 1700 * darcy_gradient(5.5, 100, 0.1, VISCOSITY_M2_S) == pytest.approx(10.1, abs=0.05)


def test_friction_is_poiseuille_when_laminar_and_has_no_jump_on_the_way_to_turbulence():
    assert friction_factor(np.array(800.0), np.array(1e-3)) == pytest.approx(64 / 800)
    factors = friction_factor(np.arange(1900.0, 4100.0), np.array(1e-3))
    assert np.abs(np.diff(factors)).max() < 2e-5


def test_a_tank_inlet_loses_the_velocity_head():
    assert singular_loss_m(7.854, 100, 1) == pytest.approx(1 / 19.62, rel=1e-4)
