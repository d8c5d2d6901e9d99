"""Comparator thresholds for Multi-Voltage Threshold digitisers.

    design = mvt.study(volts, dt=4e-9, thresholds=4)   # pulses x samples as recorded, or paths
    rises, falls = design.digitise(volts, dt=4e-9)     # events x thresholds
    design.reconstruct(rises, falls)["charge"]
    design.calibrate(rises, falls).save("board.mvt")

Numbers are SI, thresholds are for pulses turned upright, and bad input raises `mvt.Error`. Long calls release the
interpreter's lock and stop on Ctrl-C. They take `threads`, where 0 means every core, and `progress`, which is called
now and then with the stage's name, the steps done and their total.
"""

from mvt import _core
from mvt._design import Design, Flag, Status, study
from mvt._design import open as open
from mvt._detector import Detector
from mvt._errors import DataWarning, Error
from mvt._options import options
from mvt._pulses import Pulses, read, simulate

__version__: str = _core.version()

# `open` is left out, so that a star import does not hide the built-in function.
__all__ = [
    "DataWarning",
    "Design",
    "Detector",
    "Error",
    "Flag",
    "Pulses",
    "Status",
    "options",
    "read",
    "simulate",
    "study",
]
