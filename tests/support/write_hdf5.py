"""Writes small HDF5 files in foreign layouts into the current folder, with none of the readers' code."""

import ctypes

import h5py
import numpy as np

# Sample i of record k is 100 k + i.
CODES = (100 * np.arange(12)[:, None] + np.arange(40)).astype("u2")


def zstandard(data):
    output = ctypes.create_string_buffer(len(data) + 128)
    sizes = [ctypes.c_size_t(len(buffer)) for buffer in (output, data)]
    length = ctypes.CDLL("libzstd.so.1").ZSTD_compress(output, sizes[0], data, sizes[1], 3)
    return output.raw[:length]


def compressed(group, name, array, lost=0):
    dataset = group.create_dataset(
        name, array.shape, array.dtype, chunks=array.shape, shuffle=True, compression=32015, allow_unknown_filter=True
    )
    shuffled = array.view("u1").reshape(-1, array.itemsize).T.tobytes()
    dataset.id.write_direct_chunk((0,) * array.ndim, zstandard(shuffled[lost:]))
    return dataset


def table(file, path, intervals):
    group = file.create_group(path)
    group.attrs["datatype"] = "table{t0,dt,values}"
    compressed(group, "dt", np.array(intervals, "f4")).attrs["units"] = "ns"
    compressed(group, "t0", np.full(len(intervals), 48.0)).attrs["units"] = "ns"
    return group


def ragged(group, name, rows, dtype):
    vectors = group.create_group(name)
    vectors["flattened_data"] = np.concatenate(rows).astype(dtype)
    compressed(vectors, "cumulative_length", np.cumsum([len(row) for row in rows]).astype("u4"))


def encoded(group, codec, samples, stream):
    values = group.create_group("values")
    values.attrs["codec"] = codec
    values["decoded_size"] = samples
    ragged(values, "encoded_data", [list(bytes.fromhex(stream))], "u1")
    return values


with h5py.File("legend.lh5", "w") as file:
    compressed(table(file, "a/plain", [16] * 12), "values", CODES)
    file["z/again"] = file["a/plain"]
    ragged(table(file, "b/ragged", [16, 16]), "values", [[1, 2, 3], [4, 5]], "i2")
    encoded(table(file, "c/zigzag", [16]), "uleb128_zigzag_diff", 3, "80c413 03 02")
    sections = "0005  0002 0004 fffd 2f00  0003 0023 7fff fffe 7400"
    encoded(table(file, "d/radware", [16]), "radware_sigcompress", 5, sections).attrs["codec_shift"] = -32768.0
    table(file, "e/mixed", [16, 8])["values"] = CODES[:2]
    compressed(table(file, "f/short", [16] * 12), "values", CODES, lost=100)
    encoded(table(file, "g/unknown", [16]), "other", 1, "00")

with h5py.File("dsp.lh5", "w") as file:
    file["dsp/energy"] = np.arange(50.0)
    file["dsp"].attrs["datatype"] = "table{energy}"

with h5py.File("keysight.h5", "w") as file:
    for name, unit in (("Channel 1", "Volt"), ("Channel 2", "Volt"), ("Channel 3", "Amp")):
        trace = file.create_group("Waveforms/" + name)
        trace.attrs.update(XInc=1e-9, XOrg=-5e-9, YInc=0.5, YOrg=1.0, XUnits=np.bytes_("Second"), YUnits=np.bytes_(unit))
        if name == "Channel 1":
            for k, row in enumerate(CODES):
                trace.create_dataset(f"{name} Seg{k + 1}Data", data=row.astype("i2")).attrs["SegmentedXOrg"] = k * 1e-9
        else:
            trace.create_dataset(name + "Data", data=CODES[1].astype("f4"), compression="gzip")

with h5py.File("matrix.h5", "w", userblock_size=512) as file:
    file.create_dataset("run/traces", data=np.tile(CODES, (2, 1)).astype(">i4"), compression="lzf", fletcher32=True)
    file["run/by_column"] = CODES.T
    file["run/energies"] = np.arange(5000.0)
    file["dangling"] = h5py.SoftLink("/nowhere")

with h5py.File("huge_chunk.h5", "w") as file:
    file.create_dataset("traces", (2000, 1000000), "u1", chunks=(2000, 1000000), compression="gzip")

with h5py.File("huge_record.h5", "w") as file:
    file.create_dataset("traces", (2, 10**12), "u1", chunks=(1, 1000))
