"""Accounts, passwords and API tokens."""

import hashlib
import secrets
from typing import Annotated, Literal

from django.contrib.auth import authenticate, password_validation
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone, translation
from pydantic import Field

from conformite.service.accounts._throttle import client, refund, spend
from conformite.service.audit import exclusive, record
from conformite.service.models import Organisation, Token, User
from conformite.service.refusals import Refused, conflict, wrong
from conformite.study import Id, Section
from conformite.text import DEFAULT_LANG, Text, in_each_language

LOCK_MINUTES = 15
# A stranger can lock out only their own address, until so many fail that the account itself is at risk.
_FAILURES = {"pair": 5, "address": 30, "account": 100}


class Account(Section):
    username: Annotated[str, Field(pattern=r"^[\w.@+-]{1,100}$")]
    full_name: Id | None = None
    organisation: Id | None = None
    roles: tuple[Literal["reviewer", "approver", "administrator"], ...] = ()
    active: bool = True


def save_account(actor: User | None, account: Account, password: str | None, *, new: bool) -> User:
    """With no `password`, an account keeps the one that it has."""
    username = account.username.lower()
    draft = User(username=username)
    if password or new:
        _set_password(draft, password or "")
    with exclusive():
        user = User.objects.filter(username=username).first() or draft
        if new and user is not draft:
            raise conflict(Text("This account already exists."))
        if user == actor and not (account.active and "administrator" in account.roles):
            raise conflict(Text("You cannot remove your own administration."))
        user.full_name, user.is_active = account.full_name or account.username, account.active
        user.organisation = _organisation(account.organisation) if account.organisation else None
        user.password = draft.password or user.password
        for role in ("reviewer", "approver", "administrator"):
            setattr(user, f"is_{role}", role in account.roles)
        user.save()
        action = "account.created" if new else "account.changed"
        record(
            actor, action, username, **account.model_dump(exclude={"username"}), password_set=bool(password)
        )
        if password:
            _revoke_tokens(actor, user.tokens.all())
    return user


def _organisation(name: str) -> Organisation:
    known = {organisation.name.casefold(): organisation for organisation in Organisation.objects.all()}
    return known.get(name.casefold()) or Organisation.objects.create(name=name)


def change_password(actor: User | None, user: User, password: str) -> None:
    """Whoever knew the old one may have made a token, so those end. Django ends the logins."""
    _set_password(user, password)
    with exclusive():
        user.save(update_fields=["password"])
        record(actor, "account.password", user.username)
        _revoke_tokens(actor, user.tokens.all())


def _set_password(user: User, password: str) -> None:
    def faults(lang: str) -> str:
        with translation.override(lang):
            try:
                password_validation.validate_password(password, user)
            except ValidationError as error:
                return " ".join(error.messages)
        return ""

    if faults(DEFAULT_LANG):
        raise wrong("password", Text.worded(in_each_language(faults)))
    user.set_password(password)


def identify(request: HttpRequest, username: str, password: str) -> User:
    """The attempt is counted before the password is tried, so that parallel guesses count too."""
    name, address = User.normalize_username(username.strip()).lower(), client(request)
    keys = {"pair": f"{address} {name}", "address": address, "account": name}
    attempts = spend({f"login {kind} {key}": _FAILURES[kind] for kind, key in keys.items()}, LOCK_MINUTES)
    user = authenticate(request, username=name, password=password)
    if user is None:
        raise Refused(401, Text("Wrong username or password."))
    refund(attempts)
    return user


def new_token(actor: User | None, user: User, name: str) -> str:
    """Only its hash is kept, so it can be shown only now."""
    secret = f"cf_{secrets.token_urlsafe(32)}"
    with exclusive():
        token = Token.objects.create(user=user, name=name, sha256=_hash(secret))
        record(actor, "token.created", token.id, user=user.username, name=name)
    return secret


def revoke_token(token: Token) -> None:
    with exclusive():
        _revoke_tokens(token.user, Token.objects.filter(id=token.id))


def _revoke_tokens(actor: User | None, tokens: QuerySet[Token]) -> None:
    for token in tokens.filter(revoked_at=None):
        token.revoked_at = timezone.now()
        token.save(update_fields=["revoked_at"])
        record(actor, "token.revoked", token.id)


def find_token(secret: str) -> Token | None:
    return Token.objects.filter(sha256=_hash(secret), revoked_at=None, user__is_active=True).first()


def _hash(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
