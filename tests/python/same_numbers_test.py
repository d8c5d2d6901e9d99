"""The package gives the command line's numbers, to the last digit."""

import re
from pathlib import Path
from typing import Any

import h5py  # type: ignore[import]
import numpy as np
import pytest
from command_line import columns_of, numbers_of, output_of, run_mvt
from numpy.testing import assert_array_equal

import mvt

BOARD = "offset=3mV,skew=0.3ns"


def test_every_option_of_a_study_is_a_keyword() -> None:
    everything = "--help-all" if "--help-all" in output_of("study", "--help") else "--help"
    flags = re.findall(r"^  (?:-\w,)?--([a-z-]+)", output_of("study", everything), re.MULTILINE)
    about_the_program = {"help", "help_all", "json", "verbose", "threads", "demo", "project", "relocate"}
    outputs = {"save", "report", "output", "format", "bare_codes", "template", "name"}
    arrays = {"all_channels", "channel_per_file", "ladders", "criterion", "part", "skip"}
    assert {flag.replace("-", "_") for flag in flags} - about_the_program - outputs - arrays == set(mvt.options())
    assert all(f"{keyword}: " in str(mvt.study.__doc__) for keyword in mvt.options())


def test_a_study_of_a_file(pulse_file: Path, design: mvt.Design) -> None:
    expected = run_mvt("study", pulse_file, "--thresholds", 4)
    assert design.results == expected
    assert design.thresholds.tolist() == expected["recommended"]["thresholds_v"]
    assert design.error == {key: expected["recommended"][key] for key in design.error}


def test_keywords_of_every_form(pulse_file: Path) -> None:
    keywords: dict[str, Any] = {
        "thresholds": np.int64(3),
        "window": (0.2, "1V"),
        "gate": [-10e-9, 150e-9],
        "lock": np.array([0.05]),
        "noise": {"sigma_tdc": 20e-12},
        "relative": True,
        "target": "peak",
        "family": "bi-exponential",
        "profile": "generic",
        "bits": 10,
        "front_end": {"offset": 0.002},
        "rates": [1e5],
        "seed": 7,
        "top": None,
    }
    options = (
        "--thresholds 3 --window 0.2:1V --gate=-10ns:150ns --lock 50mV --noise sigma_tdc=20ps --relative --target peak "
        "--family bi-exponential --dac generic --bits 10 --front-end offset=2mV --rates 100kHz --seed 7"
    )
    assert mvt.study([pulse_file], threads=1, **keywords).results == run_mvt("study", pulse_file, *options.split())


@pytest.mark.parametrize("kind", ["float32", "int16"])
def test_a_study_of_an_array(kind: str, pulses: mvt.Pulses, tmp_path: Path) -> None:
    samples = (-pulses.samples * (2000 if kind == "int16" else 1)).astype(kind)
    np.save(tmp_path / "pulses.npy", samples)
    expected = run_mvt("study", tmp_path / "pulses.npy", "--dt", pulses.dt, "--thresholds", 3)
    results = mvt.study(samples, dt=pulses.dt, thresholds=3).results
    assert (results["polarity"], results["unit"]) == ("negative", "counts" if kind == "int16" else "V")
    assert {**results, "format": "", "findings": []} == {**expected, "format": "", "findings": []}


def test_a_pair_of_arrays(tmp_path: Path) -> None:
    run_mvt("simulate", "-o", tmp_path / "pair.h5", "--pairs", "--pulses", 500, "--samples", 1000)
    simulated = mvt.simulate(pairs=True, pulses=500, samples=1000)
    channels = {name: mvt.read(tmp_path / "pair.h5", channel=name).samples for name in simulated.channels}
    assert_array_equal(channels["a"], simulated.samples)
    design = mvt.study(channels, dt=simulated.dt, pair="b", target="time", thresholds=2, window="all")
    best = design.results["recommended"]
    assert 0 < best["ctr_fwhm_s"] < 2e-9
    assert design.score(design.thresholds, estimator=best["estimator"])["ctr_fwhm_s"] == best["ctr_fwhm_s"]


def test_a_given_ladder_scores_as_the_current_one(pulse_file: Path, design: mvt.Design) -> None:
    levels = [0.03, 0.1, 0.25]
    results = run_mvt("study", pulse_file, "--thresholds", 4, "--ladder", ",".join(map(str, levels)))["results"]
    (expected,) = [one for one in results if (one["ladder"], one["estimator"]) == ("current", "calibrated")]
    score = design.score(levels)
    for key in ("thresholds_v", "tested", "reconstructed", "median", "sigma", "error_68", "intervals"):
        assert score[key] == expected[key], key
    assert score["by_target"]["time"]["sigma"] == expected["by_target"]["time"]["sigma"]
    assert design.with_thresholds(levels).error["sigma"] == expected["sigma"]


def test_from_pulses_to_the_events_of_a_calibrated_board(pulse_file: Path, design: mvt.Design, tmp_path: Path) -> None:
    project, board, table, events = (tmp_path / name for name in ("a.mvt", "board.mvt", "table.csv", "events.csv"))
    design.save(project)
    run_mvt("digitise", pulse_file, "--project", project, "--front-end", BOARD, "--seed", 3, "-o", table)
    rises, falls = design.digitise(pulse_file, front_end=BOARD, seed=3)
    for name, times in (("rise", rises), ("fall", falls)):
        assert_array_equal(times.T, [numbers_of(columns_of(table)[f"{name}_{n}"]) for n in (1, 2, 3, 4)])
    assert_array_equal(design.read_crossings(table)[:2], (rises, falls))

    (expected,) = run_mvt("calibrate", table, "--project", project, "--save", board)["channels"]
    calibrated = design.calibrate(rises, falls)
    (found,) = calibrated.corrections
    assert found == {key: expected[key] for key in found} and not found["as_designed"]

    calibrated.save(tmp_path / "ours.mvt")
    run_mvt("reconstruct", table, "--project", board, "-o", events)
    columns = columns_of(events)
    for ours in (calibrated, mvt.open(tmp_path / "ours.mvt"), mvt.open(board)):
        estimates = ours.reconstruct(rises, falls)
        assert ["event", *estimates] == list(columns)
        assert [mvt.Status(code).name.lower().replace("_", "-") for code in estimates["status"]] == columns["status"]
        for name in set(estimates) - {"status", "flag"}:
            assert_array_equal(estimates[name], numbers_of(columns[name]), name)


def test_an_estimator_that_fits_the_shape(tmp_path: Path) -> None:
    project = Path(__file__).parents[1] / "samples/released/files/gauss-newton-free.mvt"
    design = mvt.open(project)
    shape = np.array([[1.0], [1.1], [1.2]]) * np.arange(1, len(design.thresholds) + 1)
    # No event of the first blocks has an answer, so the shape's columns begin late.
    rises = np.vstack([np.full((9000, shape.shape[1]), np.nan), 1e-9 * shape])
    falls = np.vstack([rises[:9000], 80e-9 - 15e-9 * shape])
    with h5py.File(tmp_path / "table.h5", "w") as table:
        table["rise_s"], table["fall_s"] = rises, falls
    run_mvt("reconstruct", tmp_path / "table.h5", "--project", project, "-o", tmp_path / "events.csv")
    estimates = design.reconstruct(rises, falls)
    assert np.isfinite(estimates["tau_d"][9000:]).any()
    for name in ("tau_d", "tau_r", "b", "charge"):
        assert_array_equal(estimates[name], numbers_of(columns_of(tmp_path / "events.csv")[name]), name)


def test_hdf5_tables_as_h5py_writes_and_reads_them(pulses: mvt.Pulses, design: mvt.Design, tmp_path: Path) -> None:
    design.save(tmp_path / "a.mvt")
    rises, falls = (np.tile(times, (60, 1)) for times in design.digitise(pulses))
    with h5py.File(tmp_path / "table.h5", "w") as table:
        table.create_dataset("rise_s", data=rises, compression="gzip")
        table["fall_s"] = falls.astype(">f8")
        table["event"] = np.arange(len(rises), dtype="u4") * 3
        table["channel"] = 7 - np.arange(len(rises)) % 2
    run_mvt("reconstruct", tmp_path / "table.h5", "--project", tmp_path / "a.mvt", "-o", tmp_path / "events.h5")
    with h5py.File(tmp_path / "events.h5") as events:
        assert dict(events.attrs) == {"format_version": 1, "content": "events", "unit": "V", "simulated": 1}
        for name, column in design.reconstruct(rises, falls).items():
            assert_array_equal(events[name], column, name)
        assert_array_equal(events["event"], np.arange(len(rises)) * 3)
        assert events["channel_names"].asstr()[:][events["channel_index"][:3]].tolist() == ["7", "6", "7"]
        assert events["status"].attrs["names"].upper().replace("-", "_").split(",") == [one.name for one in mvt.Status]
        assert events["flag"].attrs["names"].upper().replace("-", "_").split(",")[1:] == [f.name for f in mvt.Flag][1:]
    assert_array_equal(design.read_crossings(tmp_path / "table.h5", channel=6)[0], rises[1::2])
    with pytest.raises(mvt.Error, match="several channels"):
        design.read_crossings(tmp_path / "table.h5")


def test_a_typed_pulse() -> None:
    detector = mvt.Detector(A=1.82, tau_d=40e-9, tau_r=9.7e-9, b=3.6e-3, sigma_th=9.51e-3, kappa=1e-3, sigma_tdc=5e-12)
    options = "--pulse A=1.82,tau_d=40ns,tau_r=9.7ns,b=3.6mV --noise sigma_th=9.51mV,kappa=1mV,sigma_tdc=5ps"
    expected = run_mvt("design", *options.split(), "--thresholds", 4, "--top", 0.8)
    assert detector.design(4, top=0.8).tolist() == expected["thresholds_v"]
    assert detector.bounds(expected["thresholds_v"]) == {k: expected["sigma"][k] for k in ("charge", "A", "t0", "peak")}
    assert detector.bounds([0.1, 0.2]) is None
