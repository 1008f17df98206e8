"""``python -m algograph_core`` is the ``algograph`` command."""

import sys

from algograph_core.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
