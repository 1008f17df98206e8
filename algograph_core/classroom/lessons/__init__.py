"""The pictures and widgets of each notebook, one module a lesson."""

__all__: list[str] = []
