"""All the perfect matchings at once, through a Pfaffian: how many, a random one, their weights.

Start at ``_count.py`` (planar graphs, with the signs of ``_kasteleyn.py``) or at ``_exact.py``
(any graph, with the weights of ``_weights.py``). Both run the elimination of ``_front.py``, in the
order that ``_plan.py`` chooses.
"""

__all__: list[str] = []
