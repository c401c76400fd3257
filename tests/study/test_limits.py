import zipfile

import pytest

from conformite.hydraulics import _epanet
from conformite.study.epanet import _nodes
from tests.studies import one_pipe


def test_a_file_too_large_is_refused_unread(desk):
    with (desk.folder / "big.inp").open("wb") as file:
        file.truncate(100_000_001)
    assert "larger than 100 MB" in desk.refusal(desk.folder / "big.inp", zone="rural")


def test_an_archive_with_too_many_entries_is_refused(desk):
    with zipfile.ZipFile(desk.folder / "a.zip", "w") as archive:
        for rank in range(2001):
            archive.writestr(f"{rank}.txt", "")
    assert "more than 2,000 files" in desk.refusal(desk.folder / "a.zip")


def test_an_archive_that_would_unpack_too_large_is_refused(desk):
    with zipfile.ZipFile(desk.folder / "a.zip", "w") as archive:
        archive.writestr("study.yaml", "x")
        archive.infolist()[0].file_size = 600_000_000
    assert "500 MB once unpacked" in desk.refusal(desk.folder / "a.zip")


def test_deep_yaml_and_exploding_aliases_are_refused(desk):
    assert "30 levels" in desk.refusal(desk.file("a.yaml", "project: " + "[" * 40 + "]" * 40))
    aliases = "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}*a{n}]\n" for n in range(9))
    assert "aliases included" in desk.refusal(desk.file("b.yaml", "a0: &a0 x\n" + aliases))


@pytest.mark.parametrize("name", ["../m.inp", "/m.inp", "C:\\m.inp", "a/../../m.inp"])
def test_a_study_names_no_file_outside_its_folder(desk, name):
    desk.file("m.inp", one_pipe())
    study = desk.file("in/s.yaml", f"project: {{name: A, zone: rural}}\nnetwork: {{file: '{name}'}}")
    assert "inside its own folder" in desk.refusal(study)


def test_too_many_nodes_are_refused(desk, monkeypatch):
    monkeypatch.setattr(_nodes, "MAX_NODES", 1)
    assert "nodes" in desk.refusal(desk.file("m.inp", one_pipe()), zone="rural")


@pytest.mark.parametrize(("limit", "value"), [("MAX_RUN_STEPS", 3), ("MAX_RUN_S", -1)])
def test_a_run_too_long_is_stopped(desk, monkeypatch, limit, value):
    monkeypatch.setattr(_epanet, limit, value)
    path = desk.file("m.inp", one_pipe(times="Duration 24"))
    assert "The simulation exceeds" in desk.refusal(path, zone="rural")
