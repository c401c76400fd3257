"""Asking an RFC 3161 authority for a timestamp, through the proxy that the environment names."""

import os
import ssl
import urllib.request
from urllib.parse import urlsplit

import aiohttp
from asn1crypto import cms, tsp
from pyhanko.sign.timestamps import TimeStamper
from pyhanko.sign.validation.generic_cms import validate_tst_signed_data
from pyhanko.sign.validation.status import TimestampSignatureStatus

from conformite._errors import InputError, quoted, refuse
from conformite.signing._read_signature import no_roots, stamp_holds
from conformite.text import Text

_TIMEOUT_S = 20
_LONGEST_ANSWER = 1_000_000
_HEADERS = {"Content-Type": "application/timestamp-query", "Accept": "application/timestamp-reply"}
_NO_TIMESTAMP = Text("its answer is not a timestamp")


class TimestampClient(TimeStamper):
    """pyHanko's own client ignores proxies, and embeds a token without checking what it stamps.

    An address may hold a password, and so may the text of aiohttp's errors: neither is shown as it is.
    """

    def __init__(self, url: str) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        if not _is_http(url):
            why = Text("Expected an http:// or https:// address.")
            raise refuse(why, "--timestamp-url")
        self._url, self._proxy = url, _proxy_for(url)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        nonce, request = self.request_cms(message_digest, md_algorithm)  # type: ignore[no-untyped-call]
        answer = await self._post(request.dump())
        try:
            response = _Response.load(answer)
            fault = _refusal(response["status"]) or await _fault(response, nonce, message_digest)
        except Exception:  # garbage raises almost anything
            fault = _NO_TIMESTAMP
        if fault:
            raise self.failure(fault)
        return response["time_stamp_token"]

    async def _post(self, request: bytes) -> bytes:
        answer = b""
        try:
            async with (
                aiohttp.ClientSession(timeout=aiohttp.ClientTimeout(total=_TIMEOUT_S)) as session,
                session.post(self._url, data=request, headers=_HEADERS, proxy=self._proxy) as response,
            ):
                response.raise_for_status()
                async for part in response.content.iter_any():
                    if len(answer := answer + part) > _LONGEST_ANSWER:
                        return b""
        except (aiohttp.ClientError, OSError, ValueError) as error:
            raise self.failure(_cause(error)) from None
        return answer

    def failure(self, cause: Text) -> InputError:
        through = Text.of("")
        if self._proxy:
            through = Text(" through the proxy {p}", p=_host(self._proxy))
        why = Text(
            "The timestamp authority gave no timestamp{p}: {e}. Nothing is signed.", p=through, e=cause
        )
        address = urlsplit(self._url)
        return refuse(why, f"{address.scheme}://{_host(self._url)}{address.path}")


class _Response(tsp.TimeStampResp):  # type: ignore[misc]
    """A refusal holds no token (RFC 3161, section 2.4.2), which asn1crypto requires."""

    _fields = [("status", tsp.PKIStatusInfo), ("time_stamp_token", cms.ContentInfo, {"optional": True})]


def _is_http(url: str) -> bool:
    try:
        address = urlsplit(url)
        # An @ past the host is a password with a bare / or # in it, whose start would pass for the host.
        whole = "@" not in address.path + address.query + address.fragment
        return address.scheme in ("http", "https") and bool(address.hostname) and address.port != 0 and whole
    except ValueError:
        return False


def _host(url: str) -> str:
    """With its port, and without the user and the password."""
    return urlsplit(url).netloc.rpartition("@")[2]


def _proxy_for(url: str) -> str | None:
    address, proxies = urlsplit(url), urllib.request.getproxies()
    kind = address.scheme if address.scheme in proxies else "all"
    if kind not in proxies or any(map(urllib.request.proxy_bypass, (_host(url), address.hostname or ""))):
        return None
    proxy = proxies[kind] if "://" in proxies[kind] else f"http://{proxies[kind]}"
    if not _is_http(proxy):
        why = Text(
            "Timestamping needs a proxy of the form http://host:port or https://host:port. Mend this "
            "variable, or add {h} to NO_PROXY.",
            h=address.hostname,
        )
        variable = f"{kind}_proxy"
        raise refuse(why, variable if variable in os.environ else variable.upper())
    return proxy


def _cause(error: Exception) -> Text:
    if isinstance(error, TimeoutError):
        return Text("no answer within {s} s", s=_TIMEOUT_S)
    if isinstance(error, aiohttp.TooManyRedirects):
        return Text("too many redirections")
    if isinstance(error, aiohttp.ClientResponseError):
        if error.status == 407:
            return Text("the proxy asks for another name or password (HTTP 407)")
        return Text("HTTP error {n}", n=str(error.status))
    if isinstance(error, ssl.SSLCertVerificationError | aiohttp.ClientConnectorCertificateError):
        return Text("the TLS certificate is not trusted")
    if isinstance(error, aiohttp.ClientSSLError):
        return Text("the TLS connection failed")
    if isinstance(error, aiohttp.ClientConnectorError):
        return Text("no connection to {h}", h=f"{error.host}:{error.port}")
    return Text("the exchange failed ({e})", e=type(error).__name__)


def _refusal(status: tsp.PKIStatusInfo) -> Text | None:
    if status["status"].native in ("granted", "granted_with_mods"):
        return None
    said = [*(status["status_string"].native or ()), *sorted(status["fail_info"].native or ())]
    words = "".join(filter(str.isprintable, "; ".join(said) or str(status["status"].native)))
    return Text("it refuses ({w})", w=quoted(words))


async def _fault(response: _Response, nonce: int, digest: bytes) -> Text | None:
    token = response["time_stamp_token"]["content"]
    stamped = token["encap_content_info"]["content"].parsed
    if (stamped["message_imprint"]["hashed_message"].native, stamped["nonce"].native) != (digest, nonce):
        return Text("its answer is for another request")
    status = TimestampSignatureStatus(**await validate_tst_signed_data(token, no_roots(), lambda _: digest))
    if not (status.intact and status.valid):
        return Text("the signature of its answer does not hold")
    if not stamp_holds(status):
        return Text(
            "its certificate is out of date or not meant for timestamps, or its signature is too weak"
        )
    return None
