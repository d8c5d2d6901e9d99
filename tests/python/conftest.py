"""Simulated pulses and their study, which the suites share."""

from pathlib import Path

import pytest
from command_line import run_mvt

import mvt


@pytest.fixture(scope="session")
def pulse_file(tmp_path_factory: pytest.TempPathFactory) -> Path:
    path = tmp_path_factory.mktemp("pulses") / "pulses.h5"
    run_mvt("simulate", "-o", path, "--pulses", 700, "--samples", 500)
    return path


@pytest.fixture(scope="session")
def pulses(pulse_file: Path) -> mvt.Pulses:
    return mvt.read(pulse_file)


@pytest.fixture(scope="session")
def design(pulses: mvt.Pulses) -> mvt.Design:
    return mvt.study(pulses, thresholds=4)
