import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from algograph_core import InputError, PrimeField
from algograph_core.algebra import _residues
from algograph_core.algebra.strassen import strassen
from tests.algebra.test_field import PRIMES, product


@settings(max_examples=60)
@given(st.sampled_from(PRIMES), *[st.integers(0, 17)] * 3, st.integers(1, 6))
def test_strassens_product_is_exact_for_any_shape(p, m, k, n, cutoff):
    rng = np.random.default_rng([m, k, n])
    A, B = rng.integers(p, size=(m, k)), p // 2 + rng.integers(2, size=(k, n))
    F = PrimeField(p, product="strassen", cutoff=cutoff)
    assert np.array_equal(F.matmul(A, B), product(A, B, p))


def test_each_halving_takes_seven_products():
    shapes = []

    def classical(A, B):
        shapes.append(A.shape)
        return A @ B

    strassen(np.ones((16, 16)), np.ones((16, 16)), 2, classical, lambda X: X)
    assert shapes == [(2, 2)] * 7**3


def test_inversion_runs_on_strassens_product_when_it_is_chosen(monkeypatch):
    sizes = []
    monkeypatch.setattr(_residues, "strassen", lambda *a: sizes.append(len(a[0])) or strassen(*a))
    A = np.random.default_rng(0).integers(10**6, size=(75, 75))
    N = PrimeField().inverse(A)
    assert not sizes
    assert np.array_equal(PrimeField(product="strassen", cutoff=8).inverse(A), N)
    assert max(sizes) > 8


def test_bad_choices_of_product_are_refused():
    with pytest.raises(InputError, match="Did you mean 'strassen'"):
        PrimeField(product="Strasen")
    with pytest.raises(InputError, match="cutoff"):
        PrimeField(product="strassen", cutoff=0)
