"""The ``algograph`` command."""

__all__: list[str] = []
