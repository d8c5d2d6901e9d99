"""Bad input gets an error with its cause and remedy, and odd but sound input is read as it is meant."""

import pickle
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import mvt

FLAT = np.zeros((50, 100))
TIMES = np.tile(np.array([1e-9, 2e-9, 3e-9, 4e-9]), (5, 1))


def with_value(array: Any, place: tuple[int, int], value: float) -> Any:
    changed = array.copy()
    changed[place] = value
    return changed


@pytest.mark.parametrize(
    "samples, keywords, complaint",
    [
        (FLAT, {"dt": None}, "do not state their sample interval. Give dt"),
        (FLAT, {"dt": -1e-9}, "^dt: "),
        (FLAT, {"dt": float("nan")}, "^dt: .* not a number"),
        (FLAT, {"dt": 4}, "^dt: .* Give it in seconds"),
        (FLAT, {"dt": True}, "^dt: True is no value"),
        (FLAT[0], {}, r"shape \(100,\)"),
        (FLAT[None], {}, r"shape \(1, 50, 100\)"),
        (FLAT[:0], {}, "0 records"),
        (FLAT[:, :3], {}, "3 samples holds no pulses"),
        (FLAT.astype(complex), {}, "type complex128"),
        (FLAT.astype(bool), {}, "type bool"),
        (FLAT.astype(object), {}, "type object"),
        (None, {}, "type object"),
        ({}, {}, "0 matrices"),
        (with_value(FLAT, (7, 9), np.nan), {}, "record 7, sample 9: A sample is NaN"),
        (with_value(FLAT, (1, 2), np.inf).astype("f4"), {}, "record 1, sample 2"),
        (np.ma.MaskedArray(FLAT, with_value(FLAT, (0, 0), 1) > 0), {}, "masked"),  # type: ignore[no-untyped-call]
        (FLAT, {"treshold": 4}, 'no option "treshold" here. Did you mean "thresholds"'),
        (FLAT, {"thresholds": 2.5}, "^thresholds: "),
        (FLAT, {"thresholds": [0.1, 0.2]}, "^thresholds: "),
        (FLAT, {"relative": "no"}, "True or False"),
        (FLAT, {"front_end": "nonesuch"}, '^front_end: "nonesuch" is not one of the choices'),
        (FLAT, {"dac": "ad5668", "profile": "ad5668"}, "given twice"),
        (FLAT, {"pulses_in": "columns"}, "Only files"),
        (FLAT, {"channel": "b"}, 'no channel "b"'),
        (FLAT, {"threads": -1}, "^threads: "),
        (FLAT, {"progress": True}, "^progress: "),
        (FLAT, {}, "None of the 50 records holds a usable pulse"),
        ("nonesuch.h5", {}, "^nonesuch.h5: "),
    ],
)
def test_a_study_refuses(samples: Any, keywords: dict[str, Any], complaint: str) -> None:
    keywords = {"dt": 1e-9, **keywords}
    with pytest.raises(mvt.Error, match=complaint) as raised:
        mvt.study(samples, **keywords)
    assert raised.value.cause and raised.value.remedy


@pytest.mark.parametrize(
    "rises, falls, complaint",
    [
        (TIMES[0], TIMES[0], r"rises: .* shape \(4,\)"),
        (TIMES.T, TIMES.T, r"shape \(4, 5\)"),
        (TIMES, TIMES[:, :2], "^falls: "),
        (TIMES, TIMES[:4], "rises of 5 events, but falls of 4"),
        (TIMES.astype(int), TIMES, "type int64"),
        (TIMES.astype("f2"), TIMES, "float16 have lost"),
        ((TIMES + 1).astype("f4"), TIMES + 1, "float32 have lost"),
        (TIMES * 1e9, 80 - TIMES * 1e9, "seconds wide. Give the times in seconds"),
        (TIMES, with_value(TIMES, (3, 1), np.inf), "event 3: .* not a time"),
        (TIMES + 1.7e9, TIMES + 1.7e9, "too large to keep its nanoseconds"),
    ],
)
def test_times_are_refused(rises: Any, falls: Any, complaint: str, design: mvt.Design) -> None:
    with pytest.raises(mvt.Error, match=complaint):
        design.reconstruct(rises, falls)
    with pytest.raises(mvt.Error, match=complaint):
        design.calibrate(rises, falls)


def test_a_design_refuses(design: mvt.Design, pulses: mvt.Pulses, pulse_file: Path, tmp_path: Path) -> None:
    with pytest.raises(mvt.Error, match="ladder is in V, but the data is in counts"):
        design.digitise((pulses.samples * 1000).astype(int), dt=pulses.dt)
    with pytest.raises(mvt.Error, match='no option "thresholds"'):
        design.digitise(pulses, thresholds=3)
    with pytest.raises(mvt.Error, match="^tdc_step: "):
        design.digitise(pulses, tdc_step=-1e-12)
    with pytest.raises(mvt.Error, match="^keep_gain: .* True or False"):
        design.calibrate(TIMES, TIMES, keep_gain=None)  # type: ignore[arg-type]
    for levels in ([0.2, 0.1], [], [np.nan], [-1.0, 0.1], [[0.1]]):
        with pytest.raises(mvt.Error):
            design.score(np.array(levels))
    with pytest.raises(mvt.Error, match="events"):
        design.calibrate(TIMES, 80e-9 - TIMES)
    with pytest.raises(mvt.Error, match="also an input"):
        design.save(pulse_file)
    design.save(tmp_path / "a.mvt")
    with pytest.raises(mvt.Error, match="has no pulses"):
        mvt.open(tmp_path / "a.mvt").score([0.1])


def test_an_error_has_its_parts_and_survives_pickling(tmp_path: Path) -> None:
    missing = tmp_path / "caf\udce9.mvt"
    with pytest.raises(ValueError) as raised:
        mvt.open(missing)
    error = pickle.loads(pickle.dumps(raised.value))
    assert isinstance(error, mvt.Error) and error.source.startswith(str(tmp_path))
    assert str(error) == f"{error.source}: {error.cause} {error.remedy}"


def test_samples_are_read_in_any_order_in_memory(pulses: mvt.Pulses) -> None:
    samples = pulses.samples[:40]
    packed = np.zeros(len(samples), [("tag", "u1"), ("samples", "f8", samples.shape[1])])
    packed["samples"] = samples
    for array in (
        np.asfortranarray(samples),
        samples[::-1, ::-1].copy()[::-1, ::-1],
        np.repeat(samples, 2, axis=1)[:, ::2],
        packed["samples"],
        samples.astype(">f8"),
        samples.astype(np.longdouble),
        samples.tolist(),
    ):
        assert_array_equal(mvt.Pulses(array, dt=pulses.dt).samples, samples)
    for kind in ("i1", "u1", "i2", ">u2", "i4", "u4", "i8", "u8", "q", "f2", "f4"):
        counts = np.arange(120).reshape(3, 40).astype(kind)
        assert_array_equal(mvt.Pulses(counts, dt=1e-9, volts_per_count=0.5), counts / 2)


def test_times_are_read_in_any_order_in_memory(pulses: mvt.Pulses, design: mvt.Design) -> None:
    rises, falls = design.digitise(pulses)
    expected = design.reconstruct(rises, falls)["charge"]
    masked: Any = np.ma.MaskedArray(np.nan_to_num(rises), np.isnan(rises))  # type: ignore[no-untyped-call]
    for array in (np.asfortranarray(rises), rises.astype(">f8"), masked, rises.tolist()):
        assert_array_equal(design.reconstruct(array, falls)["charge"], expected)
    assert_array_equal(design.reconstruct(rises[::-2], falls[::-2])["charge"], expected[::-2])
    assert_allclose(design.reconstruct(rises.astype("f4"), falls.astype("f4"))["charge"], expected, rtol=1e-3)
    assert design.reconstruct(rises[:0], falls[:0])["charge"].shape == (0,)


def test_events_without_an_answer_are_marked(design: mvt.Design, pulses: mvt.Pulses) -> None:
    nothing = design.reconstruct(TIMES * np.nan, TIMES * np.nan)
    assert np.isnan(nothing["charge"]).all() and (nothing["status"] == mvt.Status.TOO_FEW_CROSSINGS).all()
    rises, falls = design.digitise(pulses)
    with pytest.warns(mvt.DataWarning, match="out of order") as caught:
        assert np.isnan(design.reconstruct(falls, rises)["charge"]).all()
    assert caught[0].filename == __file__
