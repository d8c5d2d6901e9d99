"""Fits records with SciPy from the given starts. Prints the seconds per fit for two methods, then each amplitude."""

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


def fit_all(rows: Array, method: str) -> tuple[float, list[float]]:
    times = np.arange(rows.shape[1] - 5, dtype=np.float64)
    before = time.process_time()
    amplitudes = [
        least_squares(residuals, row[:5], jacobian, method=method, x_scale="jac", ftol=1e-10, args=(times, row[5:])).x[0]
        for row in rows
    ]
    return (time.process_time() - before) / len(rows), amplitudes


def main() -> None:
    rows = np.fromfile(sys.argv[1]).reshape(int(sys.argv[2]), -1)
    trust_region, amplitudes = min(fit_all(rows, "trf") for _ in range(3))
    print(trust_region, min(fit_all(rows, "lm")[0] for _ in range(3)), *amplitudes)


if __name__ == "__main__":
    main()
