"""The contract of import-linter that keeps each package's modules to itself."""

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, output


def trespasses(importer: str, imported: str) -> bool:
    """A module whose name starts with an underscore belongs to the package that holds it."""
    owner, underscore, _ = imported.rpartition("._")
    return bool(underscore) and not f"{importer}.".startswith(f"{owner}.")


class Faces(Contract):
    """What is left to others is a package's `__init__`, which imports just the names of its `__all__`."""

    def check(self, graph: ImportGraph, verbose: bool) -> ContractCheck:
        found = [
            f"{importer} imports {imported}: take the name from its package, and add it to that `__all__`"
            for importer in sorted(graph.modules)
            for imported in sorted(graph.find_modules_directly_imported_by(importer))
            if trespasses(importer, imported)
        ]
        return ContractCheck(kept=not found, metadata={"found": found})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for line in check.metadata["found"]:
            output.print_error(line)
