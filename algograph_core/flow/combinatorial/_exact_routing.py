"""Routing in integers of any size, for when rounding to 64 bits could change the answer.

Source: capacity scaling, as in Gabow, "Scaling algorithms for network problems".

Each phase runs a discharge loop on the leading bits of what is left. After a phase in units of U,
some cut has less than U to spare at each arc and vertex. So under (2m + n)U can still be routed,
and the next phase can cap every excess there and use a much finer unit.
"""

import copy
from collections.abc import Callable

import numpy as np

from algograph_core._types import IntArray
from algograph_core.flow.combinatorial._framework import State
from algograph_core.graphs._capacities import LIMIT
from algograph_core.run import Run

_BITS = 56  # of all the excess in a phase


def discharge_exactly(discharge: Callable[[State, Run], None], state: State) -> None:
    """Route all that can be routed, in a state of Python integers. The rest ends on level h."""
    n, room = state.network.n, state.residual.room
    spare = 2 * state.network.m + n + 1
    step = max(_BITS - (n * spare).bit_length(), 1)
    shift = int(state.excess.sum()).bit_length()
    phase = copy.copy(state)
    phase.height = n + 1
    while True:
        shift = max(shift - step, 0)
        rooms = _leading(room, shift, LIMIT)
        surplus = _leading(state.excess, shift, spare << step)
        surplus -= _leading(state.excess - state.surplus, shift, LIMIT)
        phase.residual = state.residual._replace(room=rooms.copy())
        phase.surplus, phase.level = surplus.copy(), np.zeros(n, np.int64)
        discharge(phase, Run())
        room += (phase.residual.room - rooms).astype(object) << shift
        state.surplus += (phase.surplus - surplus).astype(object) << shift
        if shift == 0 or not state.excess.any():
            break
    # Whatever the cap held back is above an empty level, where nothing reaches a sink with room.
    gap = np.setdiff1d(np.arange(n + 1), phase.level)[0]
    top = state.height
    state.level = np.where(phase.level > gap, top, np.minimum(phase.level, top)) * (shift == 0)


def _leading(amounts: np.ndarray, shift: int, most: int) -> IntArray:
    return np.minimum(amounts >> shift, most).astype(np.int64)
