"""What all calls share: the token, paging, and errors."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from django.http import Http404, HttpRequest, HttpResponse
from ninja import NinjaAPI
from ninja.errors import ValidationError
from ninja.security import HttpBearer
from pydantic import BaseModel, Field

from conformite._errors import InputError
from conformite._version import __version__
from conformite.service._http import lang_of
from conformite.service.accounts import find_token
from conformite.service.models import Token, User
from conformite.service.refusals import status_of

T = TypeVar("T")


class Bearer(HttpBearer):
    def authenticate(self, request: HttpRequest, token: str) -> Token | None:
        return find_token(token)


class Paging(BaseModel):
    limit: int = Field(50, ge=1, le=200)
    offset: int = Field(0, ge=0, le=10**9)


class Listing(BaseModel, Generic[T]):
    count: int = Field(description="Of all pages.")
    items: list[T]


def listing(rows: Any, paging: Paging, shape: Callable[[Any], object]) -> dict[str, object]:
    return {
        "count": rows.count(),
        "items": list(map(shape, rows[paging.offset : paging.offset + paging.limit])),
    }


def token_of(request: HttpRequest) -> Token:
    token: Token = request.auth  # type: ignore[attr-defined]
    return token


def caller(request: HttpRequest) -> User:
    return token_of(request).user


# No page of documentation: django-ninja's loads its scripts from another host.
api = NinjaAPI(
    title="conformite",
    version=__version__,
    description="Send `Authorization: Bearer TOKEN`. Add `?lang=en` for messages in English.",
    auth=Bearer(),
    docs_url=None,
    urls_namespace="api",
)


@api.exception_handler(InputError)
def _refused(request: HttpRequest, error: InputError) -> HttpResponse:
    return api.create_response(request, {"detail": error.render(lang_of(request))}, status=status_of(error))


@api.exception_handler(ValidationError)
def _invalid(request: HttpRequest, error: ValidationError) -> HttpResponse:
    lines = (f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors)
    return api.create_response(request, {"detail": "\n".join(lines)}, status=422)


@api.exception_handler(Http404)
def _absent(request: HttpRequest, _error: Http404) -> HttpResponse:
    return api.create_response(request, {"detail": "Not found"}, status=404)
