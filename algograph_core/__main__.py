"""``python -m algograph_core`` hands over to the ``algograph`` command, which the course holds."""

import runpy

if __name__ == "__main__":
    runpy.run_module("algograph_course", run_name="__main__")
