"""Maximum flow by following Mądry's coupling in a few long predictor–corrector steps.

Source: the coupling of Mądry, "Computing maximum flow with augmenting electrical flows", followed
as in Mehrotra, "On the implementation of a primal-dual interior point method".
Cost: one factorisation and two Laplacian solves a step. No bound on the steps is proved; in
practice their number hardly grows with the graph.

Symbols: s is held at y = 0 and t at y = 1. Each edge has two ``rooms``, û⁺ and û⁻, and each room
has a *price*, z⁺ or z⁻. The coupling μ⁻¹Δ = 1/û⁺ − 1/û⁻ then splits into

    Δ = z⁺ − z⁻,     û⁺z⁺ = μ,     û⁻z⁻ = μ.

Products bend far less than reciprocals, so the tangent stays useful over a long step. The
*predictor* is the augmentation step aimed at μ = 0, the maximum. The *corrector* is the fixing
step: it removes the second-order error of the predictor, using the same factorisation.
"""

from functools import partial

from algograph_core._types import FloatArray, IntArray
from algograph_core.flow.electrical import _steps as steps
from algograph_core.flow.electrical._phases import exact_flow, level_cut, warn
from algograph_core.flow.electrical._prices import Point
from algograph_core.flow.electrical.reductions import Reduction
from algograph_core.graphs.network import Network
from algograph_core.run import Run

__all__ = ["electrical"]

_CLOSE = 0.9  # less than one unit below a cut, a flow rounds up to the maximum
_MOST_STEPS = 200


def electrical(network: Network, s: int, t: int, run: Run) -> IntArray:
    """A maximum flow: reduce to an undirected network, take long steps, recover and round.

    A ``RuntimeWarning`` says so if the steps run out, or if augmenting paths have to finish.
    """
    run.stats["factorisations"] += 0
    return exact_flow(network, s, t, run, partial(_follow_coupling, run=run), trim=True)


def _follow_coupling(reduction: Reduction, run: Run) -> FloatArray:
    """Step until a level cut of y proves the flow less than one unit short of the maximum."""
    network, s, t = reduction.network, reduction.s, reduction.t
    point = Point.start(network, s, t)
    with run.progress("Long steps") as bar:
        for taken in range(_MOST_STEPS + 1):
            cut = network.cut_capacity(level_cut(network, point.y, s, t))
            gap = (cut - point.value) / reduction.factor
            run.record("step", steps.long_step, point, cut, gap, gap < _CLOSE)
            if gap < _CLOSE:
                break
            if taken == _MOST_STEPS:
                warn(f"The {taken} long steps ran out with up to {gap:.4g} units still to route.")
                break
            point.factorise(gap)
            products = point.rooms * point.prices
            predictor = point.direction(-products)
            mu = products.mean() * (point.mu_after(predictor) / products.mean()) ** 3
            point.move(point.direction(mu - products - predictor.rooms * predictor.prices))
            run.stats["factorisations"] += 1
            run.stats["laplacian_solves"] += 2
            bar.set_postfix_str(f"at most {gap:.3g} to go", refresh=False)
            bar.update()
    return point.flow
