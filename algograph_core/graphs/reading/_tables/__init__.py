"""Files of rows and columns. Start at ``edge_list.py``."""

__all__: list[str] = []
