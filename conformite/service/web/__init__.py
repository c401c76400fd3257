"""The pages. They read forms and render; every rule of the service is in the modules that they call."""

__all__: list[str] = []
