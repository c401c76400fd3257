"""Settings for a process of ours that does one job and ends. The library never makes them."""

import gc
import os


def tune_for_one_job() -> None:
    """Call it before numpy and pydantic are imported."""
    # A check builds many objects and few cycles, so the collector's usual pace is mostly wasted.
    gc.set_threshold(100_000, 20, 20)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
