"""``python -m algograph_course`` is the ``algograph`` command."""

import sys

from algograph_course.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
