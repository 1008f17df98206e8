"""A fractional flow as a fixed-point circulation, and the exact repair of its drift.

Pushing around cycles leaves each vertex's imbalance as it was. So once the fractional edges form a
forest, each is within the total drift of a whole number. If that total is under half a unit, the
nearest whole numbers balance exactly. If not, ``restore_balance`` moves single units along paths.
"""

from typing import NamedTuple

import numpy as np

from algograph_core._types import FloatArray, IntArray
from algograph_core.errors import InputError
from algograph_core.flow._given_flow import tolerance
from algograph_core.flow.combinatorial.augmenting_paths import augment_to_maximum
from algograph_core.flow.rounding._cycle_cancelling import ONE
from algograph_core.graphs.network import Network
from algograph_core.run import Run

_NEARLY_WHOLE = 1e-7  # an edge this close to a whole number is taken to be it
_SMALL_DRIFT = 0.01  # all such edges together move less, and a value never falls by more


class Circulation(NamedTuple):
    """Edge e carries ``floor[e] + part[e]/ONE``. The last edge takes the value from t back to s."""

    network: Network
    floor: IntArray
    part: IntArray
    slack: int


def close_up(
    network: Network, floor: IntArray, fraction: FloatArray, s: int, t: int
) -> Circulation:
    """Check the flow ``floor + fraction``, and add the edge from t to s."""
    n, tail, head, labels = network.n, network.tail, network.head, network.labels
    allowed = tolerance(np.abs(floor).max(initial=0))
    beyond = np.maximum(floor - network.forward + fraction, -network.backward - floor - fraction)
    for e in np.flatnonzero(beyond > allowed)[:1]:
        edge = f"({labels[tail[e]]!r}, {labels[head[e]]!r})"
        raise InputError(f"The flow on edge {edge} is {beyond[e]:g} above its capacity.")

    near = min(_NEARLY_WHOLE, _SMALL_DRIFT / (network.m + 1))
    floor = np.clip(floor + (fraction > 1 - near), -network.backward, network.forward)
    fraction = np.where((beyond >= 0) | (fraction < near) | (fraction > 1 - near), 0.0, fraction)

    # Whole and fractional parts are added up apart, so that large amounts lose no digits.
    whole_out = network.outflow(floor)
    fraction_out = np.bincount(tail, fraction, n) - np.bincount(head, fraction, n)
    leak = whole_out.astype(float) + fraction_out
    leak[[s, t]] = 0
    if abs(leak[v := int(np.argmax(np.abs(leak)))]) > allowed:
        raise InputError(
            f"This is not a flow: vertex {labels[v]!r} sends {abs(leak[v]):g} "
            f"{'more' if leak[v] > 0 else 'less'} than it receives."
        )

    noise = max(_NEARLY_WHOLE, min(np.abs(leak).sum(), _SMALL_DRIFT))
    carry, rest = divmod(fraction_out[s] + noise, 1)
    value = int(whole_out[s]) + int(carry)
    if abs(value) >= 2**63 - 1:
        raise InputError("Rounding is limited to flows whose value is below 2^63 − 1.")
    fraction = np.append(fraction, rest - noise if rest > 2 * noise else 0)
    no_limits = np.zeros(network.m + 1, np.int64)  # floors and ceilings are the only limits now
    ends = np.append(tail, t), np.append(head, s)
    closed = Network.from_arrays(n, *ends, no_limits, no_limits, labels)
    part = np.rint(fraction * ONE).astype(np.int64)
    return Circulation(closed, np.append(floor, value), part, int(near * ONE / 2))


def restore_balance(circulation: Circulation, rounded: IntArray, run: Run) -> IntArray:
    """Make conservation exact, between floors and ceilings. The value gives way only if it must."""
    network, floor, part, _ = circulation
    n, ceiling = network.n, floor + (part > 0)
    rounded[-1] = ceiling[-1]
    for leeway in (0, network.m):
        out = network.outflow(rounded).astype(np.int64)
        if not out.any():
            return rounded
        ahead, back = ceiling - rounded, rounded - floor
        ahead[-1] = back[-1] = leeway
        # A new source feeds the vertices that send too little; the others drain into a new sink.
        uneven = np.flatnonzero(out)
        repairs = Network.from_arrays(
            n + 2,
            np.append(network.tail, np.where(out[uneven] < 0, n, uneven)),
            np.append(network.head, np.where(out[uneven] < 0, uneven, n + 1)),
            np.append(ahead, np.abs(out[uneven])),
            np.append(back, np.zeros_like(uneven)),
        )
        moves = np.zeros(repairs.m, np.int64)
        run.stats["rounding_repairs"] += augment_to_maximum(repairs, moves, n, n + 1, Run())
        rounded = rounded + moves[: network.m]
    for v in np.flatnonzero(network.outflow(rounded))[:1]:
        raise InputError(
            f"This is not a flow: the small leaks around vertex {network.labels[v]!r} add up to so "
            "much that no choice of floors and ceilings balances it."
        )
    return rounded
