"""The study, and the design that it gives."""

from __future__ import annotations

import enum
import html
import json
import textwrap
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from mvt import _core
from mvt._arrays import Floats, crossings_of, levels_of
from mvt._errors import Error, warn_of
from mvt._options import READING, STUDY, FilePath, Progress, Value, job_of, options, si_number, sorted_options
from mvt._options import switch, text_of, whole_number
from mvt._pulses import PulsesLike, opened


class Status(enum.IntEnum):
    """Whether an event got an answer, and if not, why."""

    OK = 0
    TOO_FEW_CROSSINGS = 1
    INCOMPLETE = 2
    DISORDERED = 3
    NOT_CONVERGED = 4
    IMPLAUSIBLE = 5


class Flag(enum.IntEnum):
    """Why an answer deserves less trust than others."""

    NONE = 0
    OUT_OF_ORDER = 1
    EDGE_MISSING = 2
    UNCALIBRATED = 3


def _text_or_default(keyword: str, value: Value) -> str:
    return "" if value is None else text_of(keyword, value)


class Design:
    """A ladder with its trained estimator, and perhaps a real board's corrections. `study` and `open` return one.

    It never changes, and threads may share it. In Jupyter it shows its report.
    """

    def __init__(self, core: _core.Design, study: _core.Study | None = None, *, recommended: bool = False) -> None:
        self._core = core
        self._study = study
        # The study's report is about its own recommendation, and not about a ladder that the user gave.
        self._recommended = recommended

    def _own_study(self) -> _core.Study:
        if self._study is None:
            raise Error("A design that was opened from a file has no pulses.", "Run mvt.study on them.")
        return self._study

    @property
    def thresholds(self) -> Floats:
        """The levels from the lowest up, for pulses turned upright: in volts, or in counts if the pulses were."""
        return np.array(self._core.thresholds())

    @property
    def simulated(self) -> bool:
        """Whether the design was made from simulated pulses."""
        return self._core.simulated()

    @property
    def error(self) -> dict[str, Any]:
        """The target's error on held-out pulses: `tested`, `reconstructed`, `median` and `sigma`.

        Errors are fractions, or seconds for the time. With a front end they are the median board's before calibration.
        """
        return self._core.measured_error()

    @property
    def results(self) -> dict[str, Any]:
        """Every figure of the study, as `mvt study --json` gives them."""
        results: dict[str, Any] = json.loads(self._own_study().json())
        return results

    @property
    def corrections(self) -> list[dict[str, Any]]:
        """What calibration learned of each channel, as under `channels` in `mvt calibrate --json`."""
        return self._core.corrections()

    def score(
        self, thresholds: ArrayLike, *, estimator: str = "", threads: int = 0, progress: Progress | None = None
    ) -> dict[str, Any]:
        """Trains an estimator for these levels on the study's training pulses, and scores it on the held-out ones.

        The result has the keys of an entry of `results["results"]`, and is for ideal comparators. The best of many
        scores is flattered by having been chosen, so confirm it on other pulses.
        """
        return self._own_study().score(levels_of(thresholds), estimator, job_of(threads, progress))

    def with_thresholds(self, thresholds: ArrayLike, *, threads: int = 0, progress: Progress | None = None) -> Design:
        """Returns the design for these levels, trained and measured on the study's pulses."""
        return Design(self._own_study().design_for(levels_of(thresholds), job_of(threads, progress)), self._study)

    def digitise(
        self,
        pulses: PulsesLike,
        *,
        polarity: str = "auto",
        front_end: FilePath | Mapping[str, float | str] | None = None,
        seed: int = 1,
        tdc_step: float | None = None,
        first_fall: bool = False,
        hysteresis: float | None = None,
        threads: int = 0,
        progress: Progress | None = None,
        **reading: Value,
    ) -> tuple[Floats, Floats]:
        """Returns the rises and falls that a board would record: events x thresholds, with NaN where not crossed.

        Args:
            pulses: As for `study`, with the same keywords for reading, such as `dt`.
            polarity: "auto", "positive" or "negative".
            front_end: Emulates one board of this front end, which `seed` draws. The default is ideal comparators.
            tdc_step: Rounds the times to this step. The default is the design's own.
            first_fall: Takes each comparator's first fall, and not its latest.
            hysteresis: Takes the first fall to this far under the threshold.
        """
        job = job_of(threads, progress)
        chosen = _core.DigitiseOptions(
            text_of("polarity", polarity),
            _text_or_default("front_end", front_end),
            whole_number("seed", seed),
            si_number("tdc_step", tdc_step),
            switch("first_fall", first_fall),
            si_number("hysteresis", hysteresis),
        )
        crossings = self._core.digitise(opened(pulses, sorted_options(reading, READING)[0], job), chosen, job)
        warn_of(crossings["warnings"])
        return crossings["rises"], crossings["falls"]

    def read_crossings(
        self,
        table: FilePath,
        *,
        channel: str | int | None = None,
        time_unit: float | None = None,
        map: FilePath | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> tuple[Floats, Floats, Floats]:
        """Reads a board's crossing table or hit list as (rises, falls, origins).

        Each event's times count from its origin, which is zero except in a hit list.

        Args:
            channel: A table of several channels is read one at a time.
            time_unit: The seconds in one unit, for columns that state none.
            map: For a hit list, the table of each TDC channel's input and threshold.
        """
        reading = _core.TableReading(si_number("time_unit", time_unit), map, _text_or_default("channel", channel))
        crossings = self._core.read_crossings(table, reading, job_of(threads, progress))
        warn_of(crossings["warnings"])
        return crossings["rises"], crossings["falls"], crossings["origins"]

    def reconstruct(
        self,
        rises: ArrayLike,
        falls: ArrayLike,
        *,
        channel: str | int | None = None,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> dict[str, NDArray[Any]]:
        """Estimates each event from its crossing times, which are events x thresholds in seconds.

        Returns:
            The columns of `mvt reconstruct`, with NaN where there is no answer: `charge`, `A`, `t0` and `peak`, each
            with its `sigma_`; `tau_d`, `tau_r` and `b` if the estimator fits the shape, and otherwise a read-only
            NaN; and the codes `status` and `flag`, which `Status` and `Flag` name.

        Args:
            channel: Says whose corrections apply, if several channels are calibrated.
        """
        times = crossings_of(rises, falls, len(self.thresholds))
        events = self._core.reconstruct(*times, _text_or_default("channel", channel), job_of(threads, progress))
        warn_of(events["warnings"])
        return events["columns"]

    def calibrate(
        self,
        rises: ArrayLike,
        falls: ArrayLike,
        *,
        channel: str | int | None = None,
        front_end: FilePath | Mapping[str, float | str] | None = None,
        line: str | float | None = None,
        keep_gain: bool = False,
        threads: int = 0,
        progress: Progress | None = None,
    ) -> Design:
        """Learns a board's offsets, delays and gain from some hundreds of its events, and returns the corrected design.

        Args:
            channel: The events are of this channel. The corrections of other named channels are kept.
            front_end: What is known of the board. The default is the study's.
            line: Takes the gain from this line, as in "511keV", and not from the spectrum of the study's source.
            keep_gain: Takes the gain to be the recording's.
        """
        times = crossings_of(rises, falls, len(self.thresholds))
        chosen = _core.CalibrationOptions(
            _text_or_default("channel", channel),
            _text_or_default("front_end", front_end),
            _text_or_default("line", line),
            switch("keep_gain", keep_gain),
        )
        core = self._core.calibrate(*times, chosen, job_of(threads, progress))
        warn_of(core.warnings())
        return Design(core, self._study, recommended=self._recommended)

    def save(self, project: FilePath) -> None:
        """Writes a project, which `open`, the window and the command line read. It does not hold the pulses."""
        self._core.save(project)

    def export(self, file: FilePath) -> None:
        """Writes the ladder for the study's `dac`, in the format of the file's ending."""
        warn_of(self._core.export(file))

    def report(self, *, threads: int = 0, progress: Progress | None = None) -> str:
        """Returns the study's report as one HTML page. It reads the pulses again."""
        if not self._recommended and self._study is not None:
            raise Error("A report is about the ladder that a study recommends.", "Give this one to study, as ladder.")
        return self._own_study().html(self._core, job_of(threads, progress))

    @cached_property
    def _shown(self) -> str:
        if not self._recommended:
            return f"<pre>{html.escape(str(self))}</pre>"
        # A frame keeps the page's style from spreading over the notebook.
        style = "width: 100%; height: 640px; border: 0"
        return f'<iframe sandbox title="MVT report" style="{style}" srcdoc="{html.escape(self.report())}"></iframe>'

    def _repr_html_(self) -> str:
        return self._shown

    def __str__(self) -> str:
        return self._core.summary(job_of())

    def __repr__(self) -> str:
        levels = ", ".join(f"{level:.4g}" for level in self.thresholds)
        notes = (", calibrated" if self.corrections else "") + (", from simulated pulses" if self.simulated else "")
        return f"<mvt.Design: thresholds [{levels}]{notes}>"


def study(pulses: PulsesLike, *, threads: int = 0, progress: Progress | None = None, **options: Value) -> Design:
    """Designs ladders, measures their error on held-out pulses, and returns the recommended one, as `mvt study` does.

    `pulses` is a matrix of pulses x samples as recorded, which needs `dt`; a dict of such matrices by channel; a path
    or a list of paths; or a `Pulses`. An array is not copied, so it must not change while the design is in use.

    The keywords are the options of `mvt study`, with underscores for dashes. A number is SI, and a text is read as on
    the command line: `top=0.8` or `top="800mV"`, `window=(0.5, 0.7)`, `lock=[0.02]`, `front_end={"skew": 1e-9}`.
    """
    reading, own = sorted_options(options, READING, STUDY)
    job = job_of(threads, progress)
    result = _core.Study.run(opened(pulses, reading, job), own, job)
    warn_of(result.warnings())
    return Design(result.design(), result, recommended=True)


def open(project: FilePath) -> Design:
    """Opens a project that `Design.save`, the window or the command line wrote. Its pulses are not needed."""
    core = _core.Design.open(project)
    warn_of(core.warnings())
    return Design(core)


def _keyword_help() -> str:
    lines = (textwrap.fill(f"{name}: {text}", 108, subsequent_indent="    ") for name, text in options().items())
    return "\n    Keywords:\n" + textwrap.indent("\n".join(lines), " " * 8)


study.__doc__ = (study.__doc__ or "") + _keyword_help()
