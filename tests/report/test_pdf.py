import json
import os
import re
import subprocess
import sys

import pypdf
import pytest

import conformite
from conformite.keys import load_identity
from conformite.report.pages._printing import font_fetcher
from conformite.signing import PdfSettings, signed_report
from tests.studies import EXAMPLES, one_pipe

NGANGI = EXAMPLES / "ngangi"


@pytest.fixture(scope="module")
def report(tmp_path_factory, pango):
    from conformite.cli._main import run

    path = tmp_path_factory.mktemp("report") / "ngangi.pdf"
    assert run(["check", str(NGANGI), "--pdf", str(path), "--output", str(path.with_suffix(".txt"))]) == 1
    return path


def test_poppler_finds_a_valid_pades_signature_over_the_whole_file(report, tool):
    said = subprocess.run([tool("pdfsig"), "-nocert", report], capture_output=True, text=True).stdout
    for line in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached"):
        assert line in said


def test_the_first_page_gives_the_verdict_and_every_page_says_self_check(report):
    pages = [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(report).pages]
    assert "NON CONFORME" in pages[0] and "3,47" in pages[0]
    assert all("AUTOCONTRÔLE" in page for page in pages)


def test_the_inputs_and_the_full_result_are_attached(report):
    attached = {name: files[0] for name, files in pypdf.PdfReader(report).attachments.items()}
    assert json.loads(attached["result.json"])["rules"] == conformite.check(NGANGI).to_dict()["rules"]
    inputs = {
        entry["name"]: attached[entry["attachment"]]
        for entry in json.loads(attached["report.json"])["inputs"]
    }
    assert inputs == {name: (NGANGI / name).read_bytes() for name in ("study.yaml", "network.inp")}


@pytest.fixture(scope="module")
def crowded(tmp_path_factory, office):
    """Twelve inputs, so that "10-" must come before "2-", some of them alike."""
    files = {f"{letter}.txt": letter.lower().encode() for letter in "zZyYxwvutsré"}
    path = tmp_path_factory.mktemp("crowded") / "report.pdf"
    result = conformite.check(EXAMPLES / "building")
    path.write_bytes(signed_report(result, {"submission": files}, PdfSettings(load_identity(office.signer))))
    return path


@pytest.fixture(scope="module")
def derogation(tmp_path_factory, office):
    terms = {"project": "NGANGI-III", "rule": "pressure.minimum", "elements": ["N3"], "worst_value": 3.4}
    return office.grant(tmp_path_factory.mktemp("derogation") / "d.pdf", **terms)


@pytest.mark.parametrize(("document", "count"), [("report", 4), ("crowded", 14), ("derogation", 1)])
def test_other_programs_find_every_attached_file_once(request, tool, tmp_path, document, count):
    pdf = request.getfixturevalue(document)
    reader = pypdf.PdfReader(pdf)
    attached = {name: files[0] for name, files in reader.attachments.items()}
    assert len(attached) == count
    for name, data in attached.items():
        assert (
            subprocess.run([tool("qpdf"), f"--show-attachment={name}", pdf], capture_output=True).stdout
            == data
        )
    assert subprocess.run([tool("qpdf"), "--check", pdf], capture_output=True).returncode == 0
    ran = subprocess.run([tool("pdfdetach"), "-saveall", "-o", tmp_path, pdf], capture_output=True)
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == attached
    # What PDF/A-3 asks of an embedded file (ISO 19005-3, 6.8).
    associated = [entry.get_object() for entry in reader.root_object["/AF"]]
    assert sorted(entry["/UF"] for entry in associated) == sorted(attached)
    for entry in associated:
        assert (entry["/F"], entry["/AFRelationship"]) == (entry["/UF"], "/Data")
        assert "/" in entry["/EF"]["/F"]["/Subtype"][1:]
    assert re.search(rb'pdfaid:part(="|>)3', reader.root_object["/Metadata"].get_data())


def test_the_local_key_is_made_once_and_only_its_owner_reads_it(cli, tmp_path, monkeypatch, pango):
    monkeypatch.setenv("CONFORMITE_HOME", str(tmp_path / "home"))
    keys = []
    for name in ("a.pdf", "b.pdf"):
        assert cli("check", EXAMPLES / "town", "--pdf", tmp_path / name).code == 0
        (key,) = (tmp_path / "home").iterdir()
        keys.append(key.read_bytes())
    assert keys[0] == keys[1]
    assert os.name != "posix" or key.stat().st_mode & 0o077 == 0


def test_users_text_stays_text_in_the_page(cli, desk):
    attack = "</title><img src=x>{{7*7}}"
    inp = one_pipe(junctions="<b>J 95 1", pipes="P R <b>J 100 80 140")
    path = desk.write(
        inp, project={"name": attack}, declarations={"route": {"met": True, "evidence": attack}}
    )
    page = cli("check", path, "--format", "html").out
    assert "<img" not in page and "<b>J" not in page
    assert page.count("&lt;/title&gt;&lt;img src=x&gt;{{7*7}}") >= 3 and "&lt;b&gt;J" in page


def test_the_printer_loads_nothing_but_our_fonts(desk, pango):
    with pytest.raises(ValueError, match="may not load"):
        font_fetcher().fetch(desk.file("secret.txt", "x").as_uri())
    assert font_fetcher().fetch("font:Regular").read()[:4] == b"\0\1\0\0"


def test_without_pango_the_result_is_still_given_and_the_message_says_what_to_install(
    cli, tmp_path, monkeypatch
):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    ran = cli("check", NGANGI, "--format", "json", "--pdf", tmp_path / "a.pdf", "--lang", "en")
    assert (ran.code, json.loads(ran.out)["verdict"]) == (2, "non_compliant")
    assert "apt install" in ran.err and not (tmp_path / "a.pdf").exists()
