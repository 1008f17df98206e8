"""Reading graphs from files: `read` is the way in, and each format has its own parser."""

__all__: list[str] = []
