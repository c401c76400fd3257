"""Signing in, one's own account, and the administrator's pages."""

import json
from uuid import UUID

from django.contrib import auth
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import url_has_allowed_host_and_scheme

from conformite._errors import InputError
from conformite.service import accounts
from conformite.service.models import Event, Organisation, User
from conformite.service.refusals import read
from conformite.service.web._pages import form, page, paged, posted, render
from conformite.study import Id, Section

_FIRST_PAGES = {
    "contractor": "projects",
    "reviewer": "queue",
    "approver": "register",
    "administrator": "users",
}


class _Named(Section):
    name: Id


@page("GET", "POST")
def login(request: HttpRequest) -> HttpResponseBase:
    def enter() -> HttpResponse:
        user = accounts.identify(request, request.POST.get("username", ""), request.POST.get("password", ""))
        auth.login(request, user)
        wanted = request.GET.get("next", "")
        if wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None):
            return redirect(wanted)
        return redirect(_FIRST_PAGES[user.roles[0]] if user.roles else "account")

    return form(request, enter, lambda error: render(request, "login", error))


@page("POST")
def logout(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    return redirect("home")


def _own(
    request: HttpRequest,
    user: User,
    error: InputError | None,
    secret: str | None = None,
    changed: bool = False,
) -> HttpResponse:
    response = render(
        request, "account", error, tokens=user.tokens.order_by("-created_at"), secret=secret, changed=changed
    )
    response["Cache-Control"] = "no-store"
    return response


@page("GET", "POST", roles=())
def account(request: HttpRequest, user: User) -> HttpResponseBase:
    def change() -> HttpResponse:
        accounts.identify(request, user.username, request.POST.get("current", ""))
        accounts.change_password(user, user, request.POST.get("password", ""))
        auth.update_session_auth_hash(request, user)
        return _own(request, user, None, changed=True)

    return form(request, change, lambda error: _own(request, user, error))


@page("GET", "POST", roles=())
def tokens(request: HttpRequest, user: User) -> HttpResponseBase:
    def create() -> HttpResponse:
        return _own(
            request, user, None, accounts.new_token(user, user, read(_Named, posted(request, "name")).name)
        )

    return form(request, create, lambda error: _own(request, user, error))


@page("POST", roles=())
def revoke_token(_request: HttpRequest, user: User, token_id: UUID) -> HttpResponse:
    accounts.revoke_token(get_object_or_404(user.tokens.all(), id=token_id))
    return redirect("account")


@page("GET", "POST", roles=["administrator"])
def users(request: HttpRequest, user: User, user_id: int | None = None) -> HttpResponseBase:
    edited = None if user_id is None else get_object_or_404(User, id=user_id)

    def save() -> HttpResponse:
        values = posted(request, "username", "full_name", "organisation") | {
            "roles": request.POST.getlist("roles")
        }
        if edited:
            values |= {"username": edited.username, "active": "active" in request.POST}
        accounts.save_account(
            user, read(accounts.Account, values), request.POST.get("password"), new=not edited
        )
        return redirect("users")

    everyone = User.objects.select_related("organisation").order_by("username")
    context = {
        "edited": edited,
        "users": paged(request, everyone),
        "organisations": Organisation.objects.order_by("name"),
    }
    return form(request, save, lambda error: render(request, "users", error, **context))


@page("GET", roles=["administrator"])
def audit(request: HttpRequest, _user: User) -> HttpResponse:
    """Who did what, and when. The details are of studies, which this role does not see."""
    events = paged(request, Event.objects.order_by("-number"))
    return render(
        request,
        "audit",
        events=events,
        lines=[json.loads(event.content) | {"sha256": event.sha256} for event in events],
    )
