"""Turns keywords into the command line's options, by the library's own list of them."""

from __future__ import annotations

import difflib
import numbers
import os
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Union

import numpy as np
from numpy.typing import NDArray

from mvt import _core
from mvt._errors import Error

if TYPE_CHECKING:
    from mvt._core import _OptionInfo

FilePath = Union[str, "os.PathLike[str]"]
Value = Union[None, bool, float, FilePath, Mapping[str, Union[float, str]], Sequence[Any], NDArray[Any]]
Progress = Callable[[str, int, int], object]
Options = list[tuple[str, str]]


def _by_keyword(known: list[_OptionInfo]) -> dict[str, _OptionInfo]:
    return {name.replace("-", "_"): info for info in known for name in (info["name"], *info["aliases"])}


READING = _by_keyword(_core.options_for_reading())
STUDY = _by_keyword(_core.options_for_study())
# The command line writes these as LO:HI, and other lists with commas.
_RANGES = ("window", "gate")


def options() -> dict[str, str]:
    """Returns the help of each keyword of `study`, beginning with those for reading pulses."""
    return {info["name"].replace("-", "_"): info["help"] for info in (*READING.values(), *STUDY.values())}


def text_of(keyword: str, value: object) -> str:
    """Writes a value as the command line takes it. A number keeps every digit."""
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return str(int(value)) if isinstance(value, numbers.Integral) else repr(float(value))
    if isinstance(value, np.ndarray) and value.ndim <= 1:
        return text_of(keyword, value.tolist())
    if isinstance(value, Mapping):
        return ",".join(f"{name}={text_of(keyword, item)}" for name, item in value.items())
    if isinstance(value, (list, tuple, range)):
        return (":" if keyword in _RANGES else ",").join(text_of(keyword, item) for item in value)
    raise Error(f"{value!r} is no value for this option.", "Give a number, a text, or a list or dict of them.", keyword)


def switch(keyword: str, value: object) -> bool:
    if not isinstance(value, (bool, np.bool_)):
        raise Error(f"{value!r} is no value for a switch.", "Give True or False.", keyword)
    return bool(value)


def _texts_of(keyword: str, value: Value, info: _OptionInfo) -> list[str]:
    if info["is_switch"]:
        return ["on" if switch(keyword, value) else "off"]
    values = value if info["repeats"] and isinstance(value, (list, tuple)) else [value]
    return [text_of(keyword, one) for one in values]


def sorted_options(keywords: Mapping[str, Value], *tables: Mapping[str, _OptionInfo]) -> list[Options]:
    """Gives each table the keywords that are its own. None stands for an option's default."""
    known = [keyword for table in tables for keyword in table]
    for keyword in keywords:
        if keyword not in known:
            similar = difflib.get_close_matches(keyword, known, n=1)
            remedy = f'Did you mean "{similar[0]}"?' if similar else "mvt.options() lists those of a study."
            raise Error(f'There is no option "{keyword}" here.', remedy)
    return [
        [
            (table[keyword]["name"], text)
            for keyword, value in keywords.items()
            if keyword in table and value is not None
            for text in _texts_of(keyword, value, table[keyword])
        ]
        for table in tables
    ]


def whole_number(keyword: str, value: object) -> int:
    if not isinstance(value, numbers.Integral) or isinstance(value, bool) or not 0 <= int(value) < 2**64:
        raise Error(f"{value!r} is not allowed.", "Give a whole number that is not negative.", keyword)
    return int(value)


def si_number(keyword: str, value: object) -> float | None:
    if value is not None and (not isinstance(value, numbers.Real) or isinstance(value, bool)):
        raise Error(f"{value!r} is not a number.", "Give a number in SI units.", keyword)
    return None if value is None else float(value)


def job_of(threads: int = 0, progress: Progress | None = None) -> _core.Job:
    if progress is not None and not callable(progress):
        raise Error(f"{progress!r} cannot be called.", "Give a function of (stage, done, total).", "progress")
    return _core.Job(whole_number("threads", threads), progress)
