"""Writes the pulses of codes.csv, in the current folder, as people save them from Python and MATLAB."""

import bz2
import gzip
import io
import lzma
import pickle
import tarfile
import zipfile
from pathlib import Path

import h5py
import numpy as np
from scipy.io import savemat

CODES = np.loadtxt("codes.csv", delimiter=",").astype("i2")
PULSES, SAMPLES = CODES.shape
TIMES = -10e-9 + 2e-9 * np.arange(SAMPLES)
STAMPS = 7e11 + np.cumsum(np.random.default_rng(1).integers(1, 10**7, PULSES))
STACK = np.stack([CODES, CODES + 1000, CODES + 2000], axis=1)

np.save("plain.npy", CODES)
np.save("stamped.npy", np.column_stack([STAMPS, CODES]).astype("u8"))
np.save("stamped_above.npy", np.column_stack([STAMPS, CODES]).T.copy())
np.save("stamped_last.npy", np.asfortranarray(np.column_stack([CODES, STAMPS])))
np.save("time_row.npy", np.vstack([TIMES, CODES]))
np.save("time_row_last.npy", np.vstack([CODES, TIMES]))
np.save("time_column.npy", np.vstack([TIMES, CODES]).T.copy())
np.save("time_per_pulse.npy", np.stack([np.tile(TIMES, (PULSES, 1)), CODES], axis=1).reshape(-1, SAMPLES))
np.save("time_plane.npy", np.stack([np.tile(TIMES, (PULSES, 1)), CODES], axis=2))
np.save("listed.npy", np.column_stack([np.tile(TIMES, PULSES), CODES.ravel()]))
np.save("channels_first.npy", STACK.transpose(1, 0, 2).copy())
np.save("channels_last.npy", STACK.transpose(0, 2, 1).copy())
np.save("channels_fortran.npy", np.asfortranarray(STACK))
np.save("one_trigger.npy", STACK[:1])
np.save("channel_column.npy", np.column_stack([np.tile([4, 9], PULSES), STACK[:, :2].reshape(-1, SAMPLES)]))
np.save("noise.npy", np.random.default_rng(2).normal(size=(60, 80)))
np.save("records.npy", np.zeros(5, [("stamp", "u8"), ("samples", "u2", 32)]))

np.savez("stored.npz", waveforms=CODES, time=TIMES, note="bias 29 V")
np.savez_compressed("packed.npz", X=CODES.T, t_ns=TIMES * 1e9, time=STAMPS, features=np.ones((PULSES, 3)))
np.savez("rate.npz", pulses=CODES, sample_rate=500e6)
np.savez("numbered.npz", *CODES)
np.savez("mixed.npz", traces=STACK[:, :2].reshape(-1, SAMPLES), channel=np.tile([4, 9], PULSES))
np.savez("one_channel.npz", traces=CODES, channel=np.full(PULSES, 4))
np.savez("microseconds.npz", v=CODES, t=0.0008 * np.arange(SAMPLES), dt=0.0008)
np.savez("millivolts.npz", v=CODES / 7, t=TIMES)
np.savez("streams.npz", **{f"adc{i}": CODES.ravel() for i in range(20)})
np.savez("two_clocks.npz", v=CODES, fast_time=TIMES, slow_time=2 * TIMES)
np.savez("uneven.npz", v=CODES, time=np.tile(4 * np.arange(SAMPLES) + np.arange(SAMPLES) % 2, (PULSES, 1)))

savemat("v4.mat", {"pulses": CODES, "dt": 2e-9}, format="4")
savemat("v5.mat", {"pulses": CODES, "t": TIMES, "note": "bias 29 V", "good": np.ones(PULSES, bool)})
savemat("v7.mat", {"run": {"pulses": CODES.T.astype("f4"), "dt_ns": 2}}, do_compression=True)
cells = np.empty(PULSES, object)
cells[:] = list(CODES)
savemat("cells.mat", {"events": cells, "fs": 500e6}, do_compression=True)
savemat("stack.mat", {"data": STACK})
savemat("complex.mat", {"data": CODES * 1j})
VOLTS = CODES[0] / 100
savemat("pico.mat", {"Tstart": -1e-8, "Tinterval": 2e-9, "Length": SAMPLES, "A": VOLTS, "B": np.r_[np.inf, VOLTS[1:]]},
        format="4", oned_as="column")
TEKTRONIX = {"data": VOLTS, "time": TIMES, "sampleInterval": 2e-9, "horizontalUnits": "s", "waveformType": "Analog"}
savemat("tektronix.mat", TEKTRONIX | {"verticalUnits": "V"})
savemat("amperes.mat", TEKTRONIX | {"verticalUnits": "A"})
savemat("keysight.mat", {"Channel_1": {"Data": CODES[0], "XInc": 2e-9, "XOrg": -1e-8, "YInc": 0.01, "YOrg": 0.0}})


def matlab73(name, fill):
    with h5py.File(name, "w", userblock_size=512) as made:
        fill(made)
    with open(name, "r+b") as header:
        header.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def variable(group, name, array, kind="double"):
    dataset = group.create_dataset(name, data=np.atleast_2d(array).T)
    dataset.attrs["MATLAB_class"] = np.bytes_(kind)
    return dataset


def cell_array(made):
    references = [variable(made, f"#refs#/r{PULSES - k}", row).ref for k, row in enumerate(CODES)]
    variable(made, "events", np.array(references, h5py.ref_dtype), "cell")
    variable(made, "dt", 2e-9)


matlab73("v73.mat", lambda made: [variable(made, "waveforms", CODES), variable(made, "t", TIMES),
                                  variable(made, "note", np.full((50, 200), 65, "u2"), "char")])
matlab73("cells73.mat", cell_array)

with h5py.File("time_matrix.h5", "w") as file:
    file["run/volts"] = CODES.T
    file["run/t"] = np.tile(TIMES, (PULSES, 1)).T
with h5py.File("named_like_native.h5", "w") as file:
    file["waveforms"] = np.column_stack([STAMPS, CODES])
    file["time"] = TIMES
with h5py.File("group_per_event.h5", "w") as file:
    for k in range(PULSES):
        file.update({f"event_{k}/ch1": CODES[k], f"event_{k}/ch2": CODES[k] + 1000, f"event_{k}/time": TIMES})
with h5py.File("stack.h5", "w") as file:
    file.create_dataset("data", data=STACK.transpose(1, 0, 2), chunks=(2, 7, 16), compression="gzip")
with h5py.File("lzf.h5", "w") as file:
    file.create_dataset("p", data=np.tile(CODES, (4, 1)) // 16, compression="lzf", scaleoffset=0).attrs["dt"] = 2e-9
    # LZF leaves a chunk alone unless that makes it smaller.
    assert file["p"].id.get_chunk_info(0).filter_mask == 0
with h5py.File("part.h5", "w") as file:
    file.create_dataset("group/p", data=CODES, compression="lzf", shuffle=True, chunks=(8, SAMPLES))


def virtual(name, sources, parts):
    layout = h5py.VirtualLayout((parts * PULSES, SAMPLES), "i2")
    for place, (source, path) in enumerate(sources):
        layout[place * PULSES : (place + 1) * PULSES] = h5py.VirtualSource(source, path, CODES.shape)
    with h5py.File(name, "w") as made:
        made.create_virtual_dataset("p", layout)


virtual("virtual.h5", [("part.h5", "group/p")], 1)
virtual("virtual_lost_file.h5", [("part.h5", "group/p"), ("gone.h5", "p")], 2)
virtual("virtual_lost_set.h5", [("part.h5", "group/q")], 1)
virtual("virtual_gap.h5", [("part.h5", "group/p")], 2)
virtual("virtual_circle.h5", [(".", "p")], 1)
for name, link in {"link": ("part.h5", "group/p"), "link_group": ("part.h5", "group"), "link_lost": ("gone.h5", "p")}.items():
    with h5py.File(name + ".h5", "w") as file:
        file["p"] = h5py.ExternalLink(*link)

TEXT = Path("codes.csv").read_bytes()
ROWS = TEXT.splitlines(keepends=True)
HALVES = {"part10.csv": b"".join(ROWS[20:]), "part9.csv": b"".join(ROWS[:20])}
for ending, module in {"gz": gzip, "bz2": bz2, "xz": lzma}.items():
    Path("text." + ending).write_bytes(module.compress(TEXT))
Path("matrix.h5.gz").write_bytes(gzip.compress(Path("part.h5").read_bytes()))
Path("zeros.gz").write_bytes(gzip.compress(bytes(1 << 24)) * 80)
Path("nested.gz").write_bytes(gzip.compress(gzip.compress(gzip.compress(gzip.compress(TEXT)))))


def zipped(name, files):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(path, content)


zipped("run.zip", {"README": "Run 7", "__MACOSX/脉冲/._part9.csv": TEXT, "old/part1.csv": b"".join(ROWS[:20])}
       | {"脉冲/" + name: content for name, content in HALVES.items()})
zipped("escaping.zip", {"../../escaped.csv": TEXT})
zipped("sheet.xlsx", {"[Content_Types].xml": "<Types/>"})
for mode in ("", "gz", "xz"):
    with tarfile.open("run.tar" + "." * bool(mode) + mode, "w:" + mode) as tar:
        for name, content in HALVES.items():
            packed = gzip.compress(content)
            entry = tarfile.TarInfo(f"./{name}.gz")
            entry.size = len(packed)
            tar.addfile(entry, io.BytesIO(packed))
Path("pulses.pkl").write_bytes(pickle.dumps(CODES))
