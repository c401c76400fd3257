import json

import jsonschema
import pytest
import yaml

import conformite
from tests.studies import EXAMPLES, ROOT, epanet_heads
from tools.schemas import schemas

VERDICTS = {
    "rural-gravity": "compliant",
    "town": "compliant",
    "building": "compliant",
    "ngangi": "non_compliant",
    "r5-building": "non_compliant",
    "thies": "non_compliant",
}


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_bytes())


def test_every_example_is_listed_here():
    assert {path.name for path in EXAMPLES.iterdir() if path.is_dir()} == set(VERDICTS)


@pytest.mark.parametrize(("name", "verdict"), VERDICTS.items())
def test_an_example_gives_its_verdict_and_fits_the_schemas(name, verdict):
    result = conformite.check(EXAMPLES / name)
    assert result.verdict == verdict
    jsonschema.validate(result.to_dict(), schema("result"))
    study = yaml.safe_load((EXAMPLES / name / "study.yaml").read_bytes())
    jsonschema.validate(json.loads(json.dumps(study, default=str)), schema("study"))


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_a_result_reads_back_from_its_json(lang):
    text = conformite.check(EXAMPLES / "ngangi").to_json(lang)
    assert conformite.Result.model_validate_json(text).to_json() == text


def test_a_result_cannot_be_changed():
    result = conformite.check(EXAMPLES / "ngangi")
    with pytest.raises(ValueError, match="frozen"):
        result.verdict = "compliant"
    with pytest.raises(TypeError):
        result.quantities["peak_flow_l_s"] = 1


def test_the_published_schemas_are_those_of_the_models():
    published = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "schemas").iterdir()}
    assert published == schemas(), "run: make generate"


def test_the_study_schema_refuses_what_the_reader_refuses():
    validator = jsonschema.Draft202012Validator(schema("study"))
    project = {"name": "A", "zone": "rural"}
    assert validator.is_valid({"project": project})
    for wrong in (
        {"demand": {"population": -1}},
        {"demande": {}},
        {"project": {"name": "A", "zone": "moon"}},
    ):
        assert not validator.is_valid({"project": project} | wrong)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*/*.inp")), ids=lambda path: path.parent.name)
def test_epanet_itself_opens_an_example_s_model(desk, path):
    heads = epanet_heads(desk.file("copy.inp", path.read_bytes()), 0)
    assert set(heads) == set(conformite.check(path.parent).hydraulics.nodes)
