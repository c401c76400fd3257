"""The JSON Schemas of the formats, generated from their models. `make generate` writes them to `schemas/`."""

import json

from pydantic import BaseModel

from conformite._resources import SCHEMAS
from conformite.derogations import Derogation, Requests
from conformite.design import Comparison, Proposal
from conformite.engine import Rule
from conformite.engine._overlay import Overlay
from conformite.engine._rule import Manifest
from conformite.hydraulics import Simulation
from conformite.report import ReportInfo
from conformite.result import FireMap, Result
from conformite.signing import Verification
from conformite.study import Study
from conformite.study._prices import PriceList


def schemas() -> dict[str, str]:
    """Each schema's text, by its file name."""
    inputs: dict[str, type[BaseModel]] = {
        "study": Study,
        "rule": Rule,
        "pack": Manifest,
        "overlay": Overlay,
        "derogation-request": Requests,
        "prices": PriceList,
    }
    outputs: dict[str, type[BaseModel]] = {
        "result": Result,
        "simulation": Simulation,
        "fire-map": FireMap,
        "report": ReportInfo,
        "derogation": Derogation,
        "verification": Verification,
        "proposal": Proposal,
        "comparison": Comparison,
    }
    found = {name: model.model_json_schema() for name, model in inputs.items()}
    found |= {name: model.model_json_schema(mode="serialization") for name, model in outputs.items()}
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return {
        f"{name}.schema.json": json.dumps(dialect | schema, indent=1, ensure_ascii=False) + "\n"
        for name, schema in found.items()
    }


if __name__ == "__main__":
    for name, text in schemas().items():
        (SCHEMAS / name).write_text(text, encoding="utf-8", newline="\n")
