"""Rationing, counted in the database so that every process sees the same count."""

import datetime
import hashlib
import ipaddress
from collections.abc import Mapping
from contextlib import suppress

from django.http import HttpRequest
from django.utils import timezone

from conformite.service.audit import exclusive
from conformite.service.models import Attempt
from conformite.service.refusals import Refused
from conformite.text import Text


def client(request: HttpRequest) -> str:
    """An IPv6 client commands a whole /64."""
    address = str(request.META.get("REMOTE_ADDR", ""))
    with suppress(ValueError):
        six = ipaddress.IPv6Address(address.strip("[]"))
        return str(six.ipv4_mapped or ipaddress.IPv6Network((six, 64), strict=False))
    return address


def spend(limits: Mapping[str, int], minutes: int) -> list[int]:
    """Count one attempt under each key, or refuse if one is used up. Returns the attempts' ids."""
    most = {hashlib.sha256(key.encode(errors="replace")).hexdigest(): limit for key, limit in limits.items()}
    with exclusive():
        now = timezone.now()
        if any(Attempt.objects.filter(key=key, expires_at__gt=now).count() >= most[key] for key in most):
            why = Text("Too many attempts. Try again in {m} minutes.", m=minutes)
            raise Refused(429, why)
        until = now + datetime.timedelta(minutes=minutes)
        return [Attempt.objects.create(key=key, expires_at=until).id for key in most]


def refund(attempts: list[int]) -> None:
    Attempt.objects.filter(id__in=attempts).delete()
