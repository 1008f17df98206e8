"""What ``watch`` makes of one run of a plain function. Start at ``lens.py``, then ``story.py``.

``source`` reads the code and ``tracer`` records the run. ``recognition`` finds the lecture's
variables among the student's, ``blame`` finds the lines behind a fault, and ``captions`` has the
words. The widget itself is ``widgets/_watch.py``.
"""
