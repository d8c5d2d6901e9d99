"""Checks the user's arrays. One is copied only if the library cannot read it where it lies."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from mvt._errors import Error

Floats = NDArray[np.float64]

# A time that is stored less finely than this has lost what it is for.
_COARSEST_TIME = 0.1e-9


def _array_of(name: str, values: object, kinds: str, remedy: str) -> NDArray[Any]:
    try:
        # NumPy before 1.24 only warns of rows of unequal length, and makes objects of them.
        array = np.asarray(values)
    except ValueError:
        raise Error("The rows differ in length.", remedy, name) from None
    if array.dtype.kind not in kinds:
        raise Error(f"The values are of type {array.dtype}.", remedy, name)
    return array


def samples_of(name: str, values: object) -> NDArray[Any]:
    """Returns pulses x samples, in any order in memory."""
    if isinstance(values, np.ma.MaskedArray) and np.any(values.mask):
        raise Error("Some samples are masked.", "Leave out the pulses that have such samples.", name)
    array = _array_of(name, values, "iuf", "Give a matrix of pulses x samples, in volts or in whole counts.")
    if array.ndim != 2:
        remedy = "Give pulses x samples: one pulse as volts[None, :], and several channels as a dict of matrices."
        raise Error(f"The array has the shape {array.shape}.", remedy, name)
    if array.dtype.kind == "f" and array.dtype.itemsize not in (4, 8):
        return array.astype(np.float64)
    return array.astype(array.dtype.newbyteorder("="), copy=False)


def times_of(name: str, values: ArrayLike, thresholds: int) -> Floats:
    """Returns events x thresholds, row after row. A masked time counts as not crossed."""
    remedy = f"Give events x {thresholds} thresholds in seconds, with NaN where a threshold is not crossed."
    array = _array_of(name, values, "f", remedy)
    if array.ndim != 2 or array.shape[1] != thresholds:
        raise Error(f"The array has the shape {array.shape}.", remedy, name)
    if isinstance(values, np.ma.MaskedArray):
        array = np.where(values.mask, np.nan, array)
    elif isinstance(values, (list, tuple)) and any(isinstance(row, np.ma.MaskedArray) for row in values):
        raise Error("A list of masked rows loses its masks.", "Join them with numpy.ma.stack.", name)
    if array.dtype.itemsize < 8:
        # Even near zero a type has a finest step, which for float16 is far too coarse.
        limits = np.finfo(array.dtype)
        largest = float(np.max(np.abs(array), where=np.isfinite(array), initial=0))
        if max(largest * float(limits.eps), float(limits.tiny)) > _COARSEST_TIME:
            raise Error(f"Times of type {array.dtype} have lost their nanoseconds.", "Keep them as float64.", name)
    result: Floats = np.require(array, np.float64, ["C", "A"])
    return result


def crossings_of(rises: ArrayLike, falls: ArrayLike, thresholds: int) -> tuple[Floats, Floats]:
    first, second = times_of("rises", rises, thresholds), times_of("falls", falls, thresholds)
    if len(first) != len(second):
        cause = f"There are rises of {len(first)} events, but falls of {len(second)}."
        raise Error(cause, "Give both for each event, with NaN for an edge that is missing.")
    return first, second


def levels_of(thresholds: ArrayLike) -> list[float]:
    remedy = "Give a list of rising levels, for pulses turned upright."
    array = _array_of("thresholds", thresholds, "iuf", remedy)
    if array.ndim != 1:
        raise Error(f"The array has the shape {array.shape}.", remedy, "thresholds")
    return [float(level) for level in array]
