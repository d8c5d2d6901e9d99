"""Ten SLSQP starts for a D-optimal ladder of eight, with analytic gradients. Prints the seconds and the best log det."""

import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize  # type: ignore[import]

Array = NDArray[np.float64]

AMPLITUDE, DECAY, RISE = (float(argument) for argument in sys.argv[1:4])
BASELINE, TOP, COUNT = 3.6e-3, 0.816, 8
THERMAL, KAPPA, JITTER = 9.51e-3, 1e-3, 5.77e-12
SPACING = (TOP - BASELINE) / (2 * COUNT)


def crossings(signal: Array) -> Array:
    """Newton's method on all sixteen edges at once, from starts that cannot overshoot."""
    share = signal / AMPLITUDE
    x: Array = np.concatenate([share[:COUNT] / (1 / RISE - 1 / DECAY), -DECAY * np.log(share[COUNT:])])
    for _ in range(50):
        slow, fast = np.exp(-x / DECAY), np.exp(-x / RISE)
        step = (slow - fast - share) / (fast / RISE - slow / DECAY)
        x -= step
        if np.abs(step / x).max() < 1e-8:
            break
    return x


def loss(levels: Array) -> tuple[float, Array]:
    signal = np.tile(levels - BASELINE, 2)
    x = crossings(signal)
    slow, fast = AMPLITUDE * np.exp(-x / DECAY), AMPLITUDE * np.exp(-x / RISE)
    slope, bend = fast / RISE - slow / DECAY, slow / DECAY**2 - fast / RISE**2
    gradients = np.array([signal, -RISE * slope, slow * x / DECAY, -fast * x / RISE, np.full_like(x, AMPLITUDE)])
    rates = np.array([slope, -RISE * bend, slow * (1 - x / DECAY) / DECAY, -fast * (1 - x / RISE) / RISE, 0 * x])
    influence = gradients / (THERMAL**2 + KAPPA * signal + (JITTER * slope) ** 2)
    information = gradients @ influence.T
    pull = np.linalg.solve(information, influence)
    change = ((2 * rates / slope - (KAPPA + 2 * JITTER**2 * bend) * influence) * pull).sum(axis=0)
    return -float(np.linalg.slogdet(information)[1]), -(change[:COUNT] + change[COUNT:])


def main() -> None:
    gaps = np.diff(np.eye(COUNT), axis=0)
    spaced = {"type": "ineq", "fun": lambda levels: gaps @ levels - SPACING, "jac": lambda levels: gaps}
    bounds = [(BASELINE + SPACING, TOP - SPACING)] * COUNT
    room = TOP - BASELINE - (COUNT + 1) * SPACING
    random = np.random.default_rng(1)
    best = -np.inf
    before = time.process_time()
    for _ in range(10):
        start = BASELINE + SPACING * np.arange(1, COUNT + 1) + np.sort(random.uniform(0, room, COUNT))
        found = minimize(loss, start, jac=True, method="SLSQP", bounds=bounds, constraints=spaced, tol=1e-10)
        best = max(best, -found.fun)
    print(time.process_time() - before, best)


if __name__ == "__main__":
    main()
