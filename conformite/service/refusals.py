"""Why the service turns a request down, beyond input that cannot be used."""

from typing import Any

from conformite._errors import InputError, Problem
from conformite.documents import Document, ModelT, validate
from conformite.text import Text


class Refused(InputError):
    """`status` is the HTTP status."""

    def __init__(self, status: int, *messages: Text) -> None:
        super().__init__(*map(Problem, messages))
        self.status = status


def status_of(error: InputError) -> int:
    return error.status if isinstance(error, Refused) else 422


def forbidden(message: Text | None = None) -> Refused:
    return Refused(403, message or Text("Your role does not allow this."))


def conflict(message: Text) -> Refused:
    return Refused(409, message)


def wrong(field: str, message: Text) -> InputError:
    return InputError(Problem(message, field=field))


def read(model: type[ModelT], values: Any) -> ModelT:
    return validate(model, Document("", values))
