"""The commands that copy, publish and mark the course. Start at ``course.py``.

``lab``, ``student``, ``export`` and ``grade`` are the commands. ``book/`` does the work of
``export`` and ``marking/`` that of ``grade``; both run notebooks in a ``kernel`` and write into an
``output_folder``. ``copies`` delivers notebooks, and ``released`` knows the earlier editions.
"""

__all__: list[str] = []
