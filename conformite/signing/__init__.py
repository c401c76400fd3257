"""Signed PDFs: issuing a report or a derogation, and finding out whether one can be relied on."""

# ruff: noqa: E402
import warnings

# pyHanko imports DSA, which we never use; the warning would only alarm whoever asks for a PDF.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")

from conformite.signing._derogations import read_rulings
from conformite.signing._issuing import PdfSettings, signed_derogation, signed_report
from conformite.signing._recomputation import elements_of, judge_again, recompute_report, rulebook_of
from conformite.signing._timestamping import TimestampClient
from conformite.signing._verification import Recomputation, Verification, verify_pdf

__all__ = [
    "PdfSettings",
    "Recomputation",
    "TimestampClient",
    "Verification",
    "elements_of",
    "judge_again",
    "read_rulings",
    "recompute_report",
    "rulebook_of",
    "signed_derogation",
    "signed_report",
    "verify_pdf",
]
