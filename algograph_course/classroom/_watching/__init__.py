"""What ``watch`` makes of one run of a plain function. Start at ``lens.py``, then ``story.py``.

``source`` reads the code and ``tracer`` records the run. ``recognition`` finds the lecture's
variables among the student's, and ``judging`` gets the verdict. ``endings`` says what went wrong,
``blame`` finds the lines behind it, and ``captions`` and ``listing`` have the words and the code on
show. The widget itself is ``widgets/_watch.py``.
"""
