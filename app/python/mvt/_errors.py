"""What the package raises and warns of."""

from __future__ import annotations

import inspect
import re
import warnings
from collections.abc import Iterable


class Error(ValueError):
    """Bad input: its `cause`, the `remedy`, the file or keyword that is its `source`, and the `place` within that."""

    __module__ = "mvt"

    def __init__(self, cause: str, remedy: str, source: str = "", place: str = "") -> None:
        super().__init__(cause, remedy, source, place)
        self.cause = cause
        self.remedy = remedy
        self.source = source
        self.place = place

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.source, self.place) if part)
        return f"{where}{': ' if where else ''}{self.cause} {self.remedy}"


class DataWarning(UserWarning):
    """The call went through, but its result may not be what was meant."""

    __module__ = "mvt"


def _with_keywords(text: str) -> str:
    """Names options as Python does, where the library names the command line's flags."""
    text = text.replace(" On the command line: ", " As keywords: ")
    flag_and_value = r"(?<![^\s(])--([a-z]+(?:-[a-z]+)*)(?: (\d\w*))?"
    return re.sub(flag_and_value, lambda flag: flag[1].replace("-", "_") + (f'="{flag[2]}"' if flag[2] else ""), text)


def error_from_core(cause: str, remedy: str, source: str, place: str) -> Error:
    return Error(_with_keywords(cause), _with_keywords(remedy), _with_keywords(source), place)


def warn_of(texts: Iterable[str]) -> None:
    """Each warning points at the user's own line, however deep in the package it arose."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    for text in texts:
        warnings.warn(_with_keywords(text), DataWarning, stacklevel=level)
