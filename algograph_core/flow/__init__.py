"""Maximum flow, one algorithm a file. Start reading at ``maximum.py``."""

__all__: list[str] = []
