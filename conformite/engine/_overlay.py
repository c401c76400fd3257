"""A project owner's stricter limits and levels, laid over a pack."""

from dataclasses import replace
from typing import Literal

from pydantic import Field, StrictFloat

from conformite._errors import InputError, Problem, nearest
from conformite.documents import Document, Frozen, Location, validate
from conformite.engine._pack import Pack
from conformite.engine._rule import Level, Requirement, Rule, is_lower
from conformite.text import Text


class Tightening(Frozen):
    level: Level | None = None
    parameters: dict[str, StrictFloat] = Field(default_factory=dict)


class Overlay(Frozen):
    """Stricter limits or higher levels for some rules. An overlay can never loosen one."""

    format: Literal[1] = 1
    name: str = Field(min_length=1, max_length=300)
    rules: dict[str, Tightening] = Field(min_length=1)


class Change(Frozen):
    """One thing that an overlay changed: a parameter by its name, or `level`."""

    rule: str
    name: str
    before: float | str
    after: float | str


def apply_overlay(document: Document, packs: list[Pack]) -> tuple[list[Pack], str, tuple[Change, ...]]:
    """The packs as tightened, the overlay's name, and what it changed."""
    overlay = validate(Overlay, document)
    rules = {rule_id: rule for pack in packs for rule_id, rule in pack.rules.items()}
    problems: list[Problem] = []
    changes: list[Change] = []
    for rule_id, tightening in overlay.rules.items():
        if rule_id not in rules:
            unknown = Text("Unknown rule.{hint}", hint=nearest(rule_id, rules))
            problems.append(document.problem(("rules", rule_id), unknown))
        elif faults := _faults(rules[rule_id], tightening):
            problems += [document.problem(("rules", rule_id, *at), why) for at, why in faults]
        else:
            changes += _changes(rules[rule_id], tightening)
            rules[rule_id] = _tightened(rules[rule_id], tightening)
    if problems:
        raise InputError(*problems)
    tightened = [replace(pack, rules={rule_id: rules[rule_id] for rule_id in pack.rules}) for pack in packs]
    return tightened, overlay.name, tuple(changes)


def _faults(rule: Rule, tightening: Tightening) -> list[tuple[Location, Text]]:
    faults: list[tuple[Location, Text]] = []
    if tightening.level and is_lower(tightening.level, rule.former_level or rule.level):
        faults.append((("level",), _loosens(rule.level)))
    for name, value in tightening.parameters.items():
        at = ("parameters", name)
        parameter = rule.parameters.get(name)
        if name in rule.uses:
            owner = Text("This parameter is set in {r}.", r=rule.uses[name])
            faults.append((at, owner))
        elif parameter is None:
            hint = nearest(name, rule.parameters)
            faults.append((at, Text("Unknown parameter.{hint}", hint=hint)))
        elif parameter.tighten is None:
            faults.append((at, Text("This parameter cannot be changed.")))
        elif value < parameter.value if parameter.tighten == "up" else value > parameter.value:
            faults.append((at, _loosens(parameter.value)))
        elif not 0 <= value <= 1000 * max(parameter.value, 1):
            faults.append((at, Text("Implausible value.")))
    return faults


def _loosens(current: object) -> Text:
    return Text("This would loosen the rule ({current}). Only a derogation can.", current=current)


def _changes(rule: Rule, tightening: Tightening) -> list[Change]:
    changes = [
        Change(rule=rule.id, name=name, before=rule.parameters[name].value, after=value)
        for name, value in tightening.parameters.items()
    ]
    if level := _new_level(rule, tightening):
        in_part = rule.recommended_when or any(requirement.raisable for requirement in rule.require)
        before = "recommended" if in_part and rule.level == "mandatory" else rule.level
        changes.append(Change(rule=rule.id, name="level", before=before, after=level))
    return changes


def _new_level(rule: Rule, tightening: Tightening) -> Level | None:
    """None where the overlay names no level, or one that the rule has since been raised above."""
    return None if tightening.level and is_lower(tightening.level, rule.level) else tightening.level


def _tightened(rule: Rule, tightening: Tightening) -> Rule:
    parameters = {
        name: parameter.model_copy(update={"value": tightening.parameters.get(name, parameter.value)})
        for name, parameter in rule.parameters.items()
    }
    level = _new_level(rule, tightening)
    rule = rule.model_copy(update={"parameters": parameters, "level": level or rule.level})
    if level == "mandatory":
        return rule.model_copy(update={"recommended_when": {}, "require": tuple(map(_raised, rule.require))})
    return rule


def _raised(requirement: Requirement) -> Requirement:
    if requirement.raisable:
        return requirement.model_copy(update={"otherwise": None, "raisable": False})
    return requirement
