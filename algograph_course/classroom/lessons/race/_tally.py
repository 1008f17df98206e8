"""A matrix and a prime that take note of the products that are made from them.

The exercise multiplies with ``@``, so there is no field to do the counting. Whatever is computed
from a ``Tallied`` matrix is one too, and shares its list. So is any array that is reduced modulo a
``Modulus``, which picks up the count again after ``np.array`` has made a plain copy.
"""

import copy
from typing import Any

import numpy as np

Shape = tuple[int, int, int]  # of an a × b matrix times a b × c one


def _tallied(result: Any, products: list[Shape]) -> Any:
    if isinstance(result, np.ndarray):
        result = result.view(Tallied)
        result.products = products
    return result


def _compute(self: Any, ufunc: Any, method: str, *inputs: Any, **options: Any) -> Any:
    if "out" in options:
        options["out"] = tuple(map(_plain, options["out"]))
    result = getattr(ufunc, method)(*map(_plain, inputs), **options)
    if ufunc is np.matmul and np.ndim(result) == 2:
        self.products.append((*np.shape(inputs[0]), result.shape[1]))
    return _tallied(result, self.products)


def _plain(value: Any) -> Any:
    if isinstance(value, Tallied):
        return value.view(np.ndarray)
    return int(value) if isinstance(value, Modulus) else value


class Tallied(np.ndarray[Any, Any]):
    products: list[Shape]
    __array_ufunc__ = _compute

    def __array_finalize__(self, source: Any) -> None:
        self.products = getattr(source, "products", [])

    def __array_function__(self, function: Any, types: Any, arguments: Any, options: Any) -> Any:
        if function is np.dot and all(np.ndim(x) == 2 for x in arguments) and not options:
            return np.matmul(*arguments)
        result = super().__array_function__(function, types, arguments, options)
        return _tallied(result, self.products)

    def dot(self, other: Any) -> Any:  # type: ignore[override]
        return np.dot(self, other)

    def __deepcopy__(self, memo: Any) -> Any:
        return _tallied(np.array(self), copy.deepcopy(self.products, memo))

    def __repr__(self) -> str:
        return repr(np.asarray(self))


class Modulus(int):
    products: list[Shape]
    __array_ufunc__ = _compute

    def __deepcopy__(self, memo: Any) -> "Modulus":
        twin = Modulus(self)
        twin.products = copy.deepcopy(self.products, memo)
        return twin

    def __reduce__(self) -> Any:
        """``watch`` compares pickles, and p has not changed when its list grows."""
        return int, (int(self),)


def with_tally(A: Any, p: int) -> tuple[Tallied, Modulus]:
    """The arguments of one run.

    >>> A, p = with_tally(np.ones((2, 2), int), 7)
    >>> _ = (np.array(A) % p)[:1] @ np.ones((2, 3), int)
    >>> p.products
    [(1, 2, 3)]
    """
    modulus = Modulus(p)
    modulus.products = []
    return _tallied(np.array(A), modulus.products), modulus
