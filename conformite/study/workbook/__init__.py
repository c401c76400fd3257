"""The study as a spreadsheet, laid out from the same model as the YAML."""
