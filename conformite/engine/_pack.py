"""A folder of rules, loaded and checked."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from conformite._errors import InputError, Problem, quoted, refuse
from conformite.documents import Document, parse, read_bytes, validate
from conformite.engine._lint import lint
from conformite.engine._rule import Manifest, Rule
from conformite.engine._vocabulary import Vocabulary
from conformite.text import Text

MANIFEST = "pack.yaml"


@dataclass(frozen=True)
class Pack:
    """`rules` are in reading order: by topic, then by id."""

    manifest: Manifest
    sha256: str
    rules: Mapping[str, Rule]
    topics: Mapping[str, str]
    documents: Mapping[str, Document]

    def parameters(self, rule_id: str) -> dict[str, float]:
        """The numbers that a rule can name: its own, and those that it borrows."""
        rule = self.rules[rule_id]
        borrowed = {name: self.rules[owner].parameters[name] for name, owner in rule.uses.items()}
        return {name: parameter.value for name, parameter in (borrowed | rule.parameters).items()}


def load_pack(folder: Path, vocabulary: Vocabulary) -> Pack:
    """Read a pack, or raise every fault that it has."""
    data = read_bytes(folder / MANIFEST)
    manifest = validate(Manifest, parse(data, str(folder / MANIFEST), typed=True))
    digest = hashlib.sha256(_hashed(MANIFEST, data))
    rules: dict[str, Rule] = {}
    topics: dict[str, str] = {}
    documents: dict[str, Document] = {}
    problems: list[Problem] = []
    for path in _rule_files(folder, manifest):
        try:
            data = read_bytes(path)
            document = parse(data, str(path), typed=True)
            rule = validate(Rule, document)
        except InputError as error:
            problems += error.problems
            continue
        if rule.id in rules:
            twice = Text("The rule {id} already exists.", id=quoted(rule.id))
            problems.append(document.problem(("id",), twice))
        digest.update(_hashed(path.relative_to(folder).as_posix(), data))
        rules[rule.id], topics[rule.id], documents[rule.id] = rule, path.parent.name, document
    for rule in rules.values():
        problems += [documents[rule.id].problem(*fault) for fault in lint(rule, rules, vocabulary)]
    if problems:
        raise InputError(*problems)
    return Pack(manifest, digest.hexdigest(), rules, topics, documents)


def _rule_files(folder: Path, manifest: Manifest) -> list[Path]:
    files = [
        path
        for topic in manifest.topics
        for path in sorted((folder / topic).glob("*.yaml"), key=lambda p: p.stem)
    ]
    if not files:
        raise refuse(Text("This pack holds no rule."), str(folder))
    # A rule that is silently left out would let every design through.
    strays = {*folder.rglob("*.yaml"), *folder.rglob("*.yml")} - {*files, folder / MANIFEST}
    if strays:
        message = Text('A rule is a .yaml file in a folder that pack.yaml lists under "topics".')
        raise InputError(*(Problem(message, str(path)) for path in sorted(strays)))
    return files


def _hashed(name: str, data: bytes) -> bytes:
    """A file's share of the pack's hash, the same whichever line ends the system gave it."""
    return name.encode() + b"\0" + hashlib.sha256(data.replace(b"\r\n", b"\n")).digest()
