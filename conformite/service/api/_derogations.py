"""The register."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from ninja import File, Query, Router, Status, UploadedFile

from conformite.service import _derogations, _register, accounts, projects
from conformite.service.api import _shapes, _submissions
from conformite.service.api._calls import Listing, Paging, caller, listing
from conformite.service.models import Entry
from conformite.service.web._pages import download, lang_of

router = Router(tags=["derogations"])


class NewRequest(_derogations.Asked):
    submission: UUID


def _found(request: HttpRequest, entry_id: UUID) -> Entry:
    return get_object_or_404(accounts.visible_entries(caller(request)), id=entry_id)


@router.get("/derogations", response=Listing[_shapes.Derogation])
def list_derogations(request: HttpRequest, paging: Query[Paging], wanted: Query[_register.Filter]) -> Any:
    """The latest first."""
    return listing(
        _register.filtered(accounts.visible_entries(caller(request)), wanted), paging, _shapes.derogation
    )


@router.get("/derogations.xlsx")
def export(request: HttpRequest, wanted: Query[_register.Filter]) -> HttpResponseBase:
    rows = map(_register.row, _register.filtered(accounts.visible_entries(caller(request)), wanted))
    return download("derogations.xlsx", _register.workbook(rows, lang_of(request)))


@router.get("/derogations/statistics", response=_shapes.Statistics)
def statistics(request: HttpRequest) -> Any:
    entries = accounts.visible_entries(caller(request))
    return {
        "expiring": list(map(_register.row, _register.expiring(entries))),
        "most_waived": _register.most_waived(entries),
    }


@router.post("/derogations", response={201: _shapes.Derogation})
def request_derogation(request: HttpRequest, new: NewRequest) -> Any:
    """A request, from the failures of one rule in a submission's latest result."""
    return Status(
        201,
        _shapes.derogation(
            _derogations.request(caller(request), _submissions.found(request, new.submission), new, {})
        ),
    )


@router.get("/derogations/{uuid:entry_id}", response=_shapes.Derogation)
def get_derogation(request: HttpRequest, entry_id: UUID) -> Any:
    return _shapes.derogation(_found(request, entry_id))


@router.post("/derogations/{uuid:entry_id}/attachments", response=_shapes.Derogation)
def attach(request: HttpRequest, entry_id: UUID, files: File[list[UploadedFile]]) -> Any:
    _derogations.attach(caller(request), _found(request, entry_id), projects.received(files))
    return get_derogation(request, entry_id)


@router.post("/derogations/{uuid:entry_id}/grant", response=_shapes.Derogation)
def grant(request: HttpRequest, entry_id: UUID, terms: _derogations.Grant) -> Any:
    _derogations.grant(caller(request), _found(request, entry_id), terms, lang_of(request))
    return get_derogation(request, entry_id)


@router.post("/derogations/{uuid:entry_id}/refuse", response=_shapes.Derogation)
def refuse(request: HttpRequest, entry_id: UUID, ground: _derogations.Ground) -> Any:
    _derogations.refuse(caller(request), _found(request, entry_id), ground)
    return get_derogation(request, entry_id)


@router.post("/derogations/{uuid:entry_id}/revoke", response=_shapes.Derogation)
def revoke(request: HttpRequest, entry_id: UUID, ground: _derogations.Ground) -> Any:
    _derogations.revoke(caller(request), _found(request, entry_id), ground, lang_of(request))
    return get_derogation(request, entry_id)
