"""Ladders for a pulse that is typed, and not recorded."""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np
from numpy.typing import ArrayLike

from mvt import _core
from mvt._arrays import Floats, levels_of
from mvt._options import whole_number


@dataclass(frozen=True)
class Detector:
    """The pulse A (exp(-t / tau_d) - exp(-t / tau_r)) + b, and the noise on a crossing.

    `sigma_th` is the electronic noise, `kappa` the variance that each volt of signal adds, and `sigma_tdc` the jitter.
    """

    A: float
    tau_d: float
    tau_r: float
    b: float = 0.0
    sigma_th: float = 0.0
    kappa: float = 0.0
    sigma_tdc: float = 0.0

    def design(self, thresholds: int, top: float, criterion: str = "d") -> Floats:
        """Returns the best ladder of so many thresholds under `top`, by a criterion of `mvt design`."""
        count = whole_number("thresholds", thresholds)
        return np.array(_core.design_ladder(_core.Detector(*astuple(self)), count, top, criterion))

    def bounds(self, thresholds: ArrayLike) -> dict[str, float] | None:
        """Returns the Cramér-Rao bounds on charge, A, t0 and peak, or None if the levels do not identify the pulse."""
        return _core.predicted_sigmas(_core.Detector(*astuple(self)), levels_of(thresholds))
