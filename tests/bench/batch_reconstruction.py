"""Prints the processor time in which Python reconstructs a table's events from arrays, on one thread."""

import sys
import time

import mvt

design = mvt.open(sys.argv[1])
rises, falls, _ = design.read_crossings(sys.argv[2])
times = []
for _attempt in range(int(sys.argv[3])):
    before = time.process_time()
    design.reconstruct(rises, falls, threads=1)
    times.append(time.process_time() - before)
print(min(times))
