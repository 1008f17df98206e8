"""What several lectures use. A lecture imports from here, and never from another lecture.

``kit`` is the one namespace for the classroom's parts. Each other file serves a few lectures.
"""
