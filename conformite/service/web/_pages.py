"""What all pages share: rendering, who may come in, and errors."""

from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.core.paginator import Page, Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.csrf import get_token
from django.shortcuts import redirect
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_http_methods

from conformite._errors import InputError
from conformite.report.pages import render_template
from conformite.service import accounts
from conformite.service._config import CONFIG
from conformite.service._http import lang_of
from conformite.service.models import User
from conformite.service.refusals import status_of
from conformite.service.web import _words
from conformite.text import Text

PAGE_ROWS = 50
STUDY_ROLES = ("contractor", "reviewer", "approver")
PageView = Callable[..., HttpResponseBase]


def visitor(request: HttpRequest) -> User | None:
    user = getattr(request, "user", None)
    return user if isinstance(user, User) else None


def render(request: HttpRequest, name: str, error: InputError | None = None, **context: Any) -> HttpResponse:
    """With an `error` the page is shown again, with what the user had typed."""
    lang = lang_of(request)

    def link(**changes: object) -> str:
        return "?" + urlencode({key: value for key, value in (request.GET.dict() | changes).items() if value})

    html = render_template(
        f"web/{name}.html",
        lang,
        user=visitor(request),
        config=CONFIG,
        words=_words,
        csrf=lambda: get_token(request),
        url=lambda name, *arguments: reverse(name, args=arguments),
        link=link,
        moment=lambda at: timezone.localtime(at).strftime("%Y-%m-%d %H:%M"),
        path=request.path,
        query=request.GET,
        errors=_words.explained(error, lang) if error else [],
        **{"typed": request.POST if error else {}} | context,
    )
    return HttpResponse(html, status=status_of(error) if error else 200)


def error_page(request: HttpRequest, status: int, message: Text | str) -> HttpResponse:
    lang = lang_of(request)
    return HttpResponse(
        render_template("web/error.html", lang, status=status, message=message), status=status
    )


def page(*methods: str, roles: Iterable[str] | None = None) -> Callable[[PageView], PageView]:
    """With `roles`, the view is given an account that has one of them; any account, if they are empty."""

    def decorate(view: PageView) -> PageView:
        @wraps(view)
        @require_http_methods([*methods, "HEAD"] if "GET" in methods else methods)
        def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
            try:
                if roles is None:
                    return view(request, **arguments)
                if (user := visitor(request)) is None:
                    return redirect(f"{reverse('login')}?{urlencode({'next': request.get_full_path()})}")
                if roles:
                    accounts.require_role(user, *roles)
                return view(request, user, **arguments)
            except InputError as error:
                return error_page(request, status_of(error), error.render(lang_of(request)))

        return guarded

    return decorate


def form(
    request: HttpRequest,
    act: Callable[[], HttpResponseBase],
    show: Callable[[InputError | None], HttpResponse],
) -> HttpResponseBase:
    """Show a form; on a POST, act, and show it again with the error if that fails."""
    try:
        return act() if request.method == "POST" else show(None)
    except InputError as error:
        if request.method != "POST":
            raise
        return show(error)


def posted(request: HttpRequest, *names: str) -> dict[str, Any]:
    return {name: request.POST.get(name) for name in names}


def paged(request: HttpRequest, rows: Any) -> "Page[Any]":
    return Paginator(rows, PAGE_ROWS).get_page(request.GET.get("page"))


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_page(request, 400, Text("A bad or oversized request."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    why = Text("This page does not exist, has expired, or is not open to this account.")
    return error_page(request, 404, why)


def server_error(request: HttpRequest) -> HttpResponse:
    return error_page(request, 500, Text("The service failed. Try again later."))


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    why = Text("This form has expired, or comes from another site. Go back, reload, and send it again.")
    return error_page(request, 403, why)
