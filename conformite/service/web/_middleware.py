"""What holds for every request: its language, its size, and the headers of its response."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import translation

from conformite.service._config import CONFIG
from conformite.service._http import lang_of
from conformite.service.projects import too_large
from conformite.service.refusals import Refused
from conformite.service.web._pages import error_page
from conformite.text import Text

View = Callable[[HttpRequest], HttpResponse]
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_FORM_BYTES = 200_000


def headers(respond: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = respond(request)
        response["Content-Security-Policy"] = _POLICY
        response["X-Frame-Options"] = "DENY"
        response["X-Robots-Tag"] = "noindex"
        response.setdefault("Cache-Control", "private, no-cache")
        return response

    return middleware


def language(respond: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        with translation.override(lang_of(request)):
            response = respond(request)
        if "lang" in request.GET and not request.path.startswith("/api/"):
            response.set_cookie("lang", lang_of(request), 365 * 86400, samesite="Lax", secure=CONFIG.secure)
        return response

    return middleware


def request_limits(respond: View) -> View:
    """Turns away what no view should have to think of."""

    def middleware(request: HttpRequest) -> HttpResponse:
        request.get_host()
        length = request.META.get("CONTENT_LENGTH") or "0"
        if length.isdecimal() and int(length) > CONFIG.upload_mb * 1e6 + _FORM_BYTES:
            refused = too_large()
        elif any("\0" in text for text in (request.path, *request.GET.values(), *request.POST.values())):
            refused = Refused(400, Text("The request holds a null character."))
        else:
            return respond(request)
        if request.path.startswith("/api/"):
            return JsonResponse({"detail": refused.render(lang_of(request))}, status=refused.status)
        return error_page(request, refused.status, refused.render(lang_of(request)))

    return middleware
