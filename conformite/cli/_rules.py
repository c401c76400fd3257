"""`conformite rules`: list the rules, show one, validate a pack."""

import json
from pathlib import Path
from typing import Any

import click

from conformite._errors import InputError, nearest, quoted, refuse
from conformite.cli import _options as options
from conformite.cli._click import Group, lang
from conformite.cli._output import emit, show
from conformite.engine import Pack, example_problems
from conformite.rulebook import DINEPA, find_pack, load_rulebook, load_vocabulary, packs_with, shipped_packs
from conformite.text import Text


class _Rules(Group):
    """`rules` alone lists the rules, and `rules ID` shows one."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not {*self.commands, "--help"} & set(args):
            args = ["show" if args and not args[0].startswith("-") else "list", *args]
        return super().parse_args(ctx, args)


@click.group(cls=_Rules, about=Text("List, explain and validate the rules."))
def rules() -> None:
    pass


@rules.command("list", about=Text("List the rules."))
@options.pack
@options.output_format("text", "json")
def list_rules(packs: tuple[str, ...], form: str) -> None:
    from conformite.report import describe_rule
    from conformite.report.terminal import show_rules

    loaded = packs_with(packs)
    if form == "json":
        _emit_json([describe_rule(pack, rule_id, lang()) for pack in loaded for rule_id in pack.rules])
    else:
        show(lambda screen: show_rules(screen, loaded))


@rules.command("show", about=Text("Explain one rule."))
@click.argument("rule_id", metavar="ID")
@options.pack
@options.overlay
@options.output_format("text", "json")
def show_rule(rule_id: str, packs: tuple[str, ...], overlay: Path | None, form: str) -> None:
    from conformite.report import describe_rule
    from conformite.report.terminal import show_one_rule

    loaded = load_rulebook((*shipped_packs(), *packs), overlay).packs
    owners = {name: pack for pack in loaded for name in pack.rules}
    if rule_id not in owners:
        raise refuse(Text("Unknown rule: {r}.{h}", r=quoted(rule_id), h=nearest(rule_id, owners)))
    if form == "json":
        _emit_json(describe_rule(owners[rule_id], rule_id, lang()))
    else:
        show(lambda screen: show_one_rule(screen, owners[rule_id], rule_id))


@rules.command(
    "validate",
    about=Text(
        "Validate a rule pack and run its examples.\n\nPACK is a name or a folder; by default, the DINEPA "
        "pack."
    ),
)
@click.argument("name", metavar="[PACK]", default=DINEPA)
def validate_pack(name: str) -> None:
    pack = find_pack(name)
    _match_schema(pack)
    if problems := example_problems(pack, load_vocabulary()):
        raise InputError(*problems)
    valid = Text(
        "{name} is valid: {rules} rules, {examples} examples, SHA-256 {hash}",
        name=pack.manifest.name,
        rules=len(pack.rules),
        examples=sum(len(rule.examples.cases()) for rule in pack.rules.values()),
        hash=pack.sha256,
    )
    emit(valid.render(lang()))


def _match_schema(pack: Pack) -> None:
    """The published schema is what a rule author's editor checks, so a valid pack must satisfy it too."""
    import jsonschema

    from conformite._resources import SCHEMAS

    validator = jsonschema.Draft202012Validator(json.loads((SCHEMAS / "rule.schema.json").read_bytes()))
    problems = [
        document.problem(tuple(error.path), Text.of(error.message))
        for document in pack.documents.values()
        for error in validator.iter_errors(document.data)
    ]
    if problems:
        raise InputError(*problems)


def _emit_json(value: Any) -> None:
    emit(json.dumps(value, indent=1, ensure_ascii=False))
