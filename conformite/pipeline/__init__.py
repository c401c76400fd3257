"""The way of the data: from a submission, through its facts and the rules, to a result."""
