"""What the pages and the API both do with a request."""

import io

from django.http import FileResponse, HttpRequest

from conformite.text import Lang, known_lang


def lang_of(request: HttpRequest) -> Lang:
    return known_lang(request.GET.get("lang", request.COOKIES.get("lang")))


def download(name: str, data: bytes) -> FileResponse:
    """Always as an attachment, so that no browser runs a user's file as one of our pages."""
    kind = {"pdf": "application/pdf", "json": "application/json"}.get(
        name.rpartition(".")[2], "application/octet-stream"
    )
    return FileResponse(io.BytesIO(data), as_attachment=True, filename=name, content_type=kind)
