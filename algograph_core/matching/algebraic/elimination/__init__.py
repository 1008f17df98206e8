"""Match one allowed edge after another, by elimination. Start at ``gaussian.py``."""

__all__: list[str] = []
