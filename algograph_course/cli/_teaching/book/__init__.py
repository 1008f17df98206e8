"""The course as a book, built by Sphinx. Start at ``build.py``.

``recordings`` runs the notebooks, with the help of ``in_kernel``, to draw their widgets' frames.
``pages``, ``prose`` and ``contents`` write Sphinx's sources, ``links`` leads to the repository and
Binder, and ``theme/`` holds Sphinx's configuration and our own style and script.
"""

__all__: list[str] = []
