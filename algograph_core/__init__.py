"""Algebraic and electrical graph algorithms, each answer with its certificate."""

from algograph_core.errors import (
    AlgographError,
    CertificateError,
    FileFormatError,
    InputError,
    SingularMatrixError,
    TooLargeError,
    UnboundedFlowError,
    UnluckyError,
)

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
