"""Reading graphs from files: ``read.py`` is the way in.

``_formats/`` has a parser for each format with a syntax, and ``_tables/`` reads rows and columns.
"""

__all__: list[str] = []
