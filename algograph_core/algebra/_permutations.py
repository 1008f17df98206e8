"""The sign of a permutation, for determinants and Pfaffians."""

from collections.abc import Sequence


def sign(permutation: Sequence[int]) -> int:
    """+1 or −1, as an even or an odd number of swaps sorts a permutation of 0 to n − 1."""
    order, result = list(permutation), 1
    for i in range(len(order)):
        while (j := order[i]) != i:
            order[i], order[j] = order[j], j
            result = -result
    return result
