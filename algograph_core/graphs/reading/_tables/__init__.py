"""Files of rows and columns. Start at ``tabular.py``."""

__all__: list[str] = []
