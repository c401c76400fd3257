"""The report's figures, as a few vector paths each. Shape and weight carry the meaning."""

from conformite.report.figures._all import network_figures, scheme_figures
from conformite.report.figures._indoor_tree import indoor_tree

__all__ = ["indoor_tree", "network_figures", "scheme_figures"]
