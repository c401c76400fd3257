"""The whole API."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponseBase
from ninja import Status

from conformite.service import accounts, register
from conformite.service._http import download
from conformite.service.api import _derogations, _submissions
from conformite.service.api._calls import api, caller, token_of

api.add_router("", _submissions.router)
api.add_router("", _derogations.router)


@api.get("/files/{uuid:file_id}", url_name="file")
def get_file(request: HttpRequest, file_id: UUID) -> HttpResponseBase:
    found = accounts.visible_file(caller(request), file_id)
    return download(found.name, bytes(found.data))


@api.get("/verify/{number}", response=register.Standing)
def verify(request: HttpRequest, number: str) -> Any:
    """Whether the report or derogation of that number still stands."""
    if (found := register.by_number(number)) is None:
        raise Http404
    return found


@api.delete("/token", response={204: None})
def revoke_token(request: HttpRequest) -> Any:
    """Revoke the token of this call."""
    accounts.revoke_token(token_of(request))
    return Status(204, None)


urls = api.urls
