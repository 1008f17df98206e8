"""Pictures that answer to the reader. Start at ``explorer.py``."""

__all__: list[str] = []
