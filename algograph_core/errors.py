"""The ways in which the package refuses. Each is a ``ValueError`` that names its cause."""

__all__ = [
    "AlgographError",
    "CertificateError",
    "FileFormatError",
    "InputError",
    "SingularMatrixError",
    "TooLargeError",
    "UnboundedFlowError",
    "UnluckyError",
]


class AlgographError(ValueError):
    """The base of every error that the package raises on purpose."""


class InputError(AlgographError):
    """A graph or an argument is not one that the call accepts."""


class FileFormatError(InputError):
    """A file cannot be read as a graph, or could be read as two different ones."""


class TooLargeError(InputError):
    """The input is past a stated limit."""


class UnboundedFlowError(InputError):
    """Some path from the source to the sink has no capacity limit."""


class SingularMatrixError(InputError):
    """A matrix has no inverse, or a linear system has no solution."""


class UnluckyError(AlgographError):
    """The random values were a root of a polynomial that had to be nonzero."""


class CertificateError(AlgographError):
    """An answer failed the check that should have proved it."""
