"""200 submissions from 20 clients on loopback: none may be lost."""

import hashlib
import statistics
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from tests.service.databases import new_database
from tests.service.processes import Site

CLIENTS, EACH, WORKERS = 20, 10, 2
EXAMPLE = Path(__file__).parent.parent / "examples" / "rural-gravity"


def client(site: Any, token: str, rank: int) -> list[tuple[str, str, float]]:
    """Each submission's id, the hash of its study, and how long the upload took."""
    reference, sent = f"BENCH-{rank}", []
    assert site.call(token, "/api/projects", {"reference": reference, "name": reference})[0] == 201
    files = {path.name: path.read_bytes() for path in EXAMPLE.iterdir()}
    for revision in range(EACH):
        study = files["study.yaml"].replace(b"EXEMPLE-RURAL-01", reference.encode()) + b"# %d\n" % revision
        start = time.perf_counter()
        status, body = site.call(
            token, "/api/submissions", {"project": reference}, files | {"study.yaml": study}
        )
        assert status == 201, body
        sent.append((body["id"], hashlib.sha256(study).hexdigest(), time.perf_counter() - start))
    return sent


def measure(site: Any) -> bool:
    site.serve("--workers", WORKERS)
    tokens = [site.token(f"client{rank}", "--organisation", f"Firm {rank}") for rank in range(CLIENTS)]
    start = time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        sent = list(pool.map(client, [site] * CLIENTS, tokens, range(CLIENTS)))
    accepted_s = time.perf_counter() - start
    while (health := site.call("", "/healthz")[1])["queued"] or health["running"]:
        time.sleep(1)
    total_s, whole = time.perf_counter() - start, 0
    for token, own in zip(tokens, sent, strict=True):
        for name, digest, _ in own:
            result = site.call(token, f"/api/submissions/{name}/result")[1]
            files = site.call(token, f"/api/submissions/{name}")[1]["check"]["files"]
            judged = (
                result.get("verdict") == "compliant" and result["provenance"]["inputs"][0]["sha256"] == digest
            )
            whole += judged and any(file["name"] == "report.pdf" for file in files)
    waits = sorted(wait for own in sent for _, _, wait in own)
    print(f"judged, with their own files and a PDF: {whole} of {CLIENTS * EACH}")
    print(
        f"all accepted in {accepted_s:.1f} s; an upload: median {statistics.median(waits):.2f} s, worst "
        f"{waits[-1]:.2f} s"
    )
    print(f"all checked in {total_s:.0f} s by {WORKERS} workers: {60 * len(waits) / total_s:.0f} a minute")
    print(site.run("admin", "audit"))
    return whole == CLIENTS * EACH


def main() -> bool:
    with tempfile.TemporaryDirectory() as folder, new_database() as url:
        site = Site(Path(folder), url)
        try:
            return measure(site)
        finally:
            site.stop()
