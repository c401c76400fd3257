"""The typed study, the network that it names, and their readers.

`epanet`, `workbook` and `editing` have faces of their own: a check of a YAML study has no time to import the
libraries of the last two.
"""
