"""Fits records with SciPy's lm at its default tolerances. Prints the seconds per fit, then each amplitude."""

import sys
import time

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares  # type: ignore[import]

Array = NDArray[np.float64]


def residuals(values: Array, times: Array, samples: Array) -> Array:
    amplitude, onset, decay, rise, baseline = values
    x = np.maximum(times - onset, 0)
    result: Array = amplitude * (np.exp(-x / decay) - np.exp(-x / rise)) + baseline - samples
    return result


def jacobian(values: Array, times: Array, samples: Array) -> Array:
    amplitude, onset, decay, rise, _ = values
    x = np.maximum(times - onset, 0)
    slow, fast = np.exp(-x / decay), np.exp(-x / rise)
    slow_slope, fast_slope = amplitude / decay * slow, amplitude / rise * fast
    columns = [slow - fast, (slow_slope - fast_slope) * (x > 0), slow_slope * x / decay, -fast_slope * x / rise]
    return np.array([*columns, np.ones_like(samples)]).T


def plain_start(samples: Array) -> list[float]:
    """Reads a start off the highest sample and the half-height crossings."""
    baseline = float(samples[: len(samples) // 20].mean())
    peak = int(samples.argmax())
    height = samples[peak] - baseline
    above = np.flatnonzero(samples > baseline + height / 2)
    rise = (peak - above[0]) / 2
    return [2 * height, above[0] - rise / 2, above[-1] - peak, rise, baseline]


def fit_all(rows: Array) -> tuple[float, list[float]]:
    times = np.arange(rows.shape[1], dtype=np.float64)
    before = time.process_time()
    amplitudes = [least_squares(residuals, plain_start(row), jacobian, method="lm", args=(times, row)).x[0] for row in rows]
    return (time.process_time() - before) / len(rows), amplitudes


def main() -> None:
    rows = np.fromfile(sys.argv[1]).reshape(int(sys.argv[2]), -1)
    seconds, amplitudes = min(fit_all(rows) for _ in range(3))
    print(seconds, *amplitudes)


if __name__ == "__main__":
    main()
