"""The report's figures, as a few vector paths each. Shape and weight carry the meaning."""
