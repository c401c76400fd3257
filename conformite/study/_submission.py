"""From a path to a study and its network."""

import posixpath
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from conformite._errors import InputError, Problem, refuse
from conformite._text import Text, some
from conformite.documents._bytes import decode, read_bytes
from conformite.documents._tree import Document, parse
from conformite.documents._validation import Invalid, validate
from conformite.study._bundle import Bundle, folder_bundle, zip_bundle
from conformite.study._layout import Layout
from conformite.study._model import Study
from conformite.study._network import Network
from conformite.study._project import ZONES
from conformite.study._references import reference_faults
from conformite.study.epanet._reader import read_network

_STUDY_SUFFIXES = (".yaml", ".yml", ".json")
_MODEL_SUFFIXES = (".inp", ".inp.txt", ".net")
_MODEL_SECTION = re.compile(r"^[ \t]*\[(JUNCTIONS|PIPES)\]", re.IGNORECASE | re.MULTILINE)
_PROJECT_KEY = re.compile(r"""(^|[{,])\s*["']?project["']?\s*:""", re.MULTILINE)


@dataclass(frozen=True)
class Submission:
    """`files` holds the bytes that were read, by name: the study first, unless the model is bare."""

    study: Study
    network: Network | None
    files: Mapping[str, bytes]
    model_file: str | None = None
    document: Document | None = None  # where each field stands, for later errors


def load(path: Path, zone: str | None = None) -> Submission:
    """Read a study, a folder or zip that holds one, or a bare model with its `zone`."""
    if path.is_dir():
        return load_bundle(folder_bundle(path), zone)
    data = read_bytes(path)
    if path.suffix.lower() == ".zip":
        return load_bundle(zip_bundle(data, path.as_posix()), zone)
    return _load_file(folder_bundle(path.parent), path.name, data, zone)


def load_bundle(bundle: Bundle, zone: str | None = None) -> Submission:
    name = _main_file(bundle)
    return _load_file(bundle, name, bundle.read(name), zone)


def _main_file(bundle: Bundle) -> str:
    """The one study nearest the top of the bundle, or else its one model."""
    documents = [name for name in bundle.names if name.lower().endswith(_STUDY_SUFFIXES)]
    # An overlay or an earlier result may lie beside the study.
    studies = [name for name in documents if _is_study(bundle, name)]
    models = [name for name in bundle.names if name.lower().endswith(_MODEL_SUFFIXES)]
    found = studies or [name for name in models if not name.lower().endswith(".net")] or models or documents
    found = [name for name in found if name.count("/") == min(other.count("/") for other in found)]
    if len(found) == 1:
        return found[0]
    if not found:
        raise refuse(
            Text("Ni étude ni modèle EPANET ici.", "No study and no EPANET model here."), bundle.label or "."
        )
    message = Text(
        "Plusieurs études ou modèles : {names}. Désignez le fichier à vérifier.",
        "Several studies or models: {names}. Name the file to check.",
        names=some(found),
    )
    raise refuse(message, bundle.label or ".")


def _is_study(bundle: Bundle, name: str) -> bool:
    text = decode(bundle.read(name), bundle.place(name))
    return bool(_PROJECT_KEY.search(text)) and '"verdict"' not in text[:200]


def _load_file(bundle: Bundle, name: str, data: bytes, zone: str | None) -> Submission:
    place = bundle.place(name)
    if zone is not None and zone not in ZONES.words:
        raise refuse(Text("La zone est rural ou urban.", "The zone is rural or urban."), "zone")
    if (
        name.lower().endswith(_MODEL_SUFFIXES)
        or b"<EPANET2>" in data[:32]
        or _MODEL_SECTION.search(decode(data, place))
    ):
        return _bare_model(posixpath.basename(name), data, place, zone)
    document = parse(data, place)
    study = validate(Study, document)
    if zone is not None and zone != study.project.zone:
        conflict = Text(
            "L’étude dit {a}, et --zone dit {b}.",
            "The study says {a}, and --zone says {b}.",
            a=study.project.zone,
            b=zone,
        )
        raise InputError(document.problem(("project", "zone"), conflict))
    files, network, model_file = {posixpath.basename(name): data}, None, None
    if study.network and study.network.file:
        found = _find_model(bundle, study.network.file, name, document)
        model_file = posixpath.relpath(found, posixpath.dirname(name) or ".")
        files[model_file] = bundle.read(found)
        network = _network(files[model_file], bundle.place(found))
    if problems := [document.problem(*fault) for fault in reference_faults(study, network)]:
        raise InputError(*problems)
    return Submission(study, network, files, model_file, document)


def _find_model(bundle: Bundle, written: str, beside: str, document: Document) -> str:
    try:
        return bundle.find(written, beside)
    except Invalid as error:
        raise InputError(document.problem(("network", "file"), error.message)) from None


def _bare_model(name: str, data: bytes, place: str, zone: str | None) -> Submission:
    network = _network(data, place)
    if zone is None:
        message = Text(
            "Pour un modèle sans étude, indiquez --zone rural ou --zone urban.",
            "For a model with no study, give --zone rural or --zone urban.",
        )
        raise refuse(message, place)
    title = "".join(c if c.isprintable() else "_" for c in name)[:200]
    study = Study.model_validate({"project": {"name": title, "zone": zone}, "network": Layout(file=title)})
    return Submission(study, network, {name: data}, name)


def _network(data: bytes, place: str) -> Network:
    network = read_network(data, place)
    if not network.has_units:
        message = Text(
            "Le modèle ne dit pas ses unités ; EPANET supposerait des gallons par minute et des pieds. "
            "Ajoutez par exemple « UNITS LPS » sous [OPTIONS], ou vérifiez que le fichier n’est pas tronqué.",
            "The model does not state its units; EPANET would assume gallons a minute and feet. "
            'Add, for instance, "UNITS LPS" under [OPTIONS], or check that the file is not cut short.',
        )
        raise InputError(Problem(message, place, field="[OPTIONS] UNITS"))
    return network
