"""Runs the program `mvt`, with which the package must agree."""

import csv
import json
import os
import subprocess
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


def output_of(*words: object) -> str:
    command = [os.environ["MVT_PROGRAM"], *map(str, words)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def run_mvt(*words: object) -> Any:
    return json.loads(output_of(*words, "--json"))


def columns_of(table: Path) -> dict[str, list[str]]:
    headings, *rows = csv.reader(table.read_text().splitlines())
    return {heading: [row[place] for row in rows] for place, heading in enumerate(headings)}


def numbers_of(cells: list[str]) -> NDArray[np.float64]:
    return np.array([float(cell or "nan") for cell in cells])
