"""Pulses from arrays, from files and from the simulator."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Union

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from mvt import _core
from mvt._arrays import Floats, samples_of
from mvt._errors import Error, warn_of
from mvt._options import READING, FilePath, Options, Progress, Value, job_of, sorted_options, whole_number

if TYPE_CHECKING:
    from mvt._core import _Samples

Arrays = Union[ArrayLike, Mapping[str, ArrayLike]]
PulsesLike = Union["Pulses", Arrays, FilePath, Sequence[FilePath]]


class Pulses:
    """One channel of a run, as it was recorded. `read` and `simulate` return one, and every call that takes pulses
    takes one. It keeps what an array cannot: the scales, uneven sampling, clipping, and whether it is simulated.

    Attributes:
        dt: The sample interval, or its mean if the sampling is uneven. It is None if nothing states it.
        unit: "V" or "counts".
        channel: The name of this channel, which is one of `channels`.
        simulated: Whatever is made from simulated pulses says so.
    """

    def __init__(self, samples: Arrays, *, simulated: bool = False, **reading: Value) -> None:
        """Wraps a matrix of pulses x samples, or a dict of one for each channel, without a copy.

        Whole numbers are counts and others are volts. The keywords are `dt`, which is needed unless `digitiser` names
        a model, `volts_per_count` and `channel`. The arrays must not change while they, or a study of them, are in use.
        """
        self._adopt(_in_memory(samples, sorted_options(reading, READING)[0], job_of(), simulated))

    @classmethod
    def _of(cls, core: _core.Pulses) -> Pulses:
        pulses = cls.__new__(cls)
        pulses._adopt(core)
        return pulses

    def _adopt(self, core: _core.Pulses) -> None:
        self._core = core
        info = core.info()
        self.shape: tuple[int, int] = (info["pulses"], info["samples"])
        self.dt: float | None = info["dt_s"]
        self.unit: str = info["unit"]
        self.channel: str = info["channel"]
        self.channels: list[str] = info["channels"]
        self.simulated: bool = info["simulated"]

    @cached_property
    def _arrays(self) -> _Samples:
        arrays = self._core.read(job_of())
        for array in (arrays["values"], arrays["starts"], arrays["times"]):
            if array is not None:
                # A study reads the source and not this copy, so a change here would be lost without a word.
                array.flags.writeable = False
        return arrays

    @property
    def samples(self) -> Floats:
        """Pulses x samples, read on first use and read-only. A record that is shorter than the longest ends in NaN."""
        return self._arrays["values"]

    @property
    def starts(self) -> Floats:
        """The time of each record's first sample."""
        return self._arrays["starts"]

    @property
    def times(self) -> Floats | None:
        """The time of every sample if the sampling is uneven, and otherwise None."""
        return self._arrays["times"]

    def __len__(self) -> int:
        return self.shape[0]

    def __array__(self, dtype: DTypeLike = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.samples, dtype) if copy else np.asarray(self.samples, dtype)

    def __repr__(self) -> str:
        kind = "simulated pulses" if self.simulated else "pulses"
        return f"<mvt.Pulses: {len(self)} {kind} of {self.shape[1]} samples in {self.unit}, dt={self.dt}>"


def _in_memory(samples: object, reading: Options, job: _core.Job, simulated: bool = False) -> _core.Pulses:
    named = samples.items() if isinstance(samples, Mapping) else [("", samples)]
    channels = [(str(name), samples_of(str(name) or "pulses", values)) for name, values in named]
    return _core.Pulses.in_memory(channels, reading, simulated, job)


def _paths_in(source: object) -> list[FilePath]:
    items = source if isinstance(source, (list, tuple)) else [source]
    paths = [item for item in items if isinstance(item, (str, os.PathLike))]
    return paths if len(paths) == len(items) else []


def opened(source: PulsesLike, reading: Options, job: _core.Job) -> _core.Pulses:
    """Returns the library's pulses for whatever the user gave, and warns of what is new about them."""
    known: list[str] = []
    if isinstance(source, Pulses):
        known = source._core.info()["warnings"]
        core = source._core.with_options(reading)
    elif paths := _paths_in(source):
        core = _core.Pulses.open(paths, reading, job)
    else:
        core = _in_memory(source, reading, job)
    warn_of(warning for warning in core.info()["warnings"] if warning not in known)
    return core


def read(
    files: FilePath | Sequence[FilePath], *, threads: int = 0, progress: Progress | None = None, **reading: Value
) -> Pulses:
    """Opens files and folders of any supported format as one run. The result has the arrays.

    The keywords are the command line's options for reading, such as `channel`, `dt` and `volts_per_count`.
    """
    if not _paths_in(files):
        raise Error("No file is named.", "Give a path, or a list of paths.", "files")
    return Pulses._of(opened(files, sorted_options(reading, READING)[0], job_of(threads, progress)))


def simulate(
    preset: str = "lyso-sipm",
    *,
    pulses: int = 2000,
    samples: int = 5000,
    seed: int = 1,
    pile_up: float = 0.0,
    pairs: bool = False,
) -> Pulses:
    """Returns the simulated pulses of `mvt simulate`, which describe no real detector.

    Args:
        preset: The detector. An unknown name raises an error that lists the choices.
        samples: These span the preset's record, so more of them mean a shorter interval.
        pile_up: The chance of a second pulse in a record.
        pairs: Makes two detectors in coincidence, as the channels "a" and "b".
    """
    counts = whole_number("pulses", pulses), whole_number("samples", samples), whole_number("seed", seed)
    return Pulses._of(_core.Pulses.simulated(preset, *counts, pile_up, pairs))
