"""Running the examples that rules carry."""

from conformite._errors import Problem
from conformite.engine._evaluate import BREACH, evaluate
from conformite.engine._pack import Pack
from conformite.engine._rule import Case, Rule, Status
from conformite.engine._table import Table
from conformite.engine._vocabulary import Vocabulary
from conformite.text import Text


def example_status(rule: Rule, case: Case, pack: Pack, vocabulary: Vocabulary) -> Status:
    table = Table.rows(["example"], [dict.fromkeys(vocabulary.facts(rule.applies_to)) | case])
    tables = {vocabulary.whole: table, rule.applies_to: table}
    return evaluate(rule, pack, tables, vocabulary, rule.scope)[0].status


def example_problems(pack: Pack, vocabulary: Vocabulary) -> list[Problem]:
    """The examples that do not give their status, and the rules that lack a passing or a breaching one."""
    problems = []
    for rule in pack.rules.values():
        document, cases = pack.documents[rule.id], rule.examples.cases()
        for expected, rank, case in cases:
            if (found := example_status(rule, case, pack, vocabulary)) != expected:
                message = Text('This example gives "{s}".', s=found)
                problems.append(document.problem(("examples", expected, rank), message))
        wanted = {requirement.otherwise or BREACH[rule.level] for requirement in rule.require}
        if rule.recommended_when and "fail" in wanted:
            wanted.add("warning")
        # A rule that only hands cases to the reviewer has no pass to show.
        wanted.add("not_applicable" if wanted == {"manual"} else "pass")
        for status in sorted(wanted - {expected for expected, _, _ in cases}):
            message = Text('An example of "{s}" is missing.', s=status)
            problems.append(document.problem(("examples",), message))
    return problems
