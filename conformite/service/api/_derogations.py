"""The register."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404
from ninja import File, Query, Router, Status, UploadedFile

from conformite.service import accounts, projects, register
from conformite.service._http import download, lang_of
from conformite.service.api import _shapes, _submissions
from conformite.service.api._calls import Listing, Paging, caller, listing
from conformite.service.models import Entry

router = Router(tags=["derogations"])


class NewRequest(register.Asked):
    submission: UUID


def _found(request: HttpRequest, entry_id: UUID) -> Entry:
    return get_object_or_404(accounts.visible_entries(caller(request)), id=entry_id)


@router.get("/derogations", response=Listing[_shapes.Derogation])
def list_derogations(request: HttpRequest, paging: Query[Paging], wanted: Query[register.Filter]) -> Any:
    """The latest first."""
    return listing(
        register.filtered(accounts.visible_entries(caller(request)), wanted), paging, _shapes.derogation
    )


@router.get("/derogations.xlsx")
def export(request: HttpRequest, wanted: Query[register.Filter]) -> HttpResponseBase:
    rows = map(register.row, register.filtered(accounts.visible_entries(caller(request)), wanted))
    return download("derogations.xlsx", register.workbook(rows, lang_of(request)))


@router.get("/derogations/statistics", response=_shapes.Statistics)
def statistics(request: HttpRequest) -> Any:
    entries = accounts.visible_entries(caller(request))
    return {
        "expiring": list(map(register.row, register.expiring(entries))),
        "most_waived": register.most_waived(entries),
    }


@router.post("/derogations", response={201: _shapes.Derogation})
def request_derogation(request: HttpRequest, new: NewRequest) -> Any:
    """A request, from the failures of one rule in a submission's latest result."""
    return Status(
        201,
        _shapes.derogation(
            register.request(caller(request), _submissions.found(request, new.submission), new, {})
        ),
    )


@router.get("/derogations/{uuid:entry_id}", response=_shapes.Derogation)
def get_derogation(request: HttpRequest, entry_id: UUID) -> Any:
    return _shapes.derogation(_found(request, entry_id))


@router.post("/derogations/{uuid:entry_id}/attachments", response=_shapes.Derogation)
def attach(request: HttpRequest, entry_id: UUID, files: File[list[UploadedFile]]) -> Any:
    register.attach(caller(request), _found(request, entry_id), projects.received(files))
    return get_derogation(request, entry_id)


@router.post("/derogations/{uuid:entry_id}/grant", response=_shapes.Derogation)
def grant(request: HttpRequest, entry_id: UUID, terms: register.Grant) -> Any:
    register.grant(caller(request), _found(request, entry_id), terms, lang_of(request))
    return get_derogation(request, entry_id)


@router.post("/derogations/{uuid:entry_id}/refuse", response=_shapes.Derogation)
def refuse(request: HttpRequest, entry_id: UUID, ground: register.Ground) -> Any:
    register.refuse(caller(request), _found(request, entry_id), ground)
    return get_derogation(request, entry_id)


@router.post("/derogations/{uuid:entry_id}/revoke", response=_shapes.Derogation)
def revoke(request: HttpRequest, entry_id: UUID, ground: register.Ground) -> Any:
    register.revoke(caller(request), _found(request, entry_id), ground, lang_of(request))
    return get_derogation(request, entry_id)
