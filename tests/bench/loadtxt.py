"""Prints the processor seconds that numpy.loadtxt takes to read a file."""

import argparse
import time
from typing import Any

import numpy


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("separator")
    parser.add_argument("heading_rows", type=int)
    parser.add_argument("--columns", type=int, nargs=2, metavar=("FIRST", "END"))
    parser.add_argument("--comments", nargs="+", default="#")
    options = parser.parse_args()

    columns: dict[str, Any] = {"usecols": range(*options.columns)} if options.columns else {}
    start = time.process_time()
    numpy.loadtxt(
        options.file,
        delimiter=options.separator,
        skiprows=options.heading_rows,
        comments=options.comments,
        **columns,
    )
    print(time.process_time() - start)


if __name__ == "__main__":
    main()
