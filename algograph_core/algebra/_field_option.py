"""The ``field=`` option of the algebraic calls."""

from algograph_core.algebra.field import PrimeField

_DEFAULT = PrimeField()


def as_field(field: PrimeField | int | None) -> PrimeField:
    """What a ``field=`` option means: a PrimeField, its prime, or None for the default."""
    if field is None:
        return _DEFAULT
    return field if isinstance(field, PrimeField) else PrimeField(field)
