"""What a check and a fire map give, as frozen values. Their attributes are the keys of the JSON."""
