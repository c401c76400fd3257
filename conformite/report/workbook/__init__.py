"""A result, or any table, as an xlsx file."""

from conformite.report.workbook._result import result_workbook
from conformite.report.workbook._spreadsheet import Page, spreadsheet

__all__ = ["Page", "result_workbook", "spreadsheet"]
