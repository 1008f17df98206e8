"""Delete edges until a matching is left. Read ``naive.py``, ``rank_two.py``, then ``harvey.py``."""

__all__: list[str] = []
