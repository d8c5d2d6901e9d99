#include "tests/support/container_samples.hpp"

#include "tests/support/instrument_samples.hpp"

#include <zlib.h>

#include <numeric>

namespace mvt::test {
namespace {

constexpr Extent seedExtent{3, 24};

template <typename Number> std::string packedNumbers(std::initializer_list<Number> numbers) {
    std::string bytes;
    for (const Number number : numbers) {
        putNumber(bytes, bytes.size(), number);
    }
    return bytes;
}

std::string packedWords(std::initializer_list<std::size_t> words) {
    std::string bytes;
    for (const std::size_t word : words) {
        putNumber(bytes, bytes.size(), static_cast<std::uint32_t>(word));
    }
    return bytes;
}

std::string zlibStream(const std::string& bytes) {
    uLongf size = compressBound(bytes.size());
    std::string packed(size, '\0');
    compress(reinterpret_cast<Bytef*>(packed.data()), &size, reinterpret_cast<const Bytef*>(bytes.data()),
             bytes.size());
    return packed.substr(0, size);
}

std::size_t checksumOf(const std::string& bytes) {
    return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

std::string matElement(std::size_t type, const std::string& data) {
    return packedWords({type, data.size()}) + data + std::string((8 - data.size() % 8) % 8, '\0');
}

std::string matArray(const std::string& name, std::size_t kind, std::size_t rows, std::size_t columns,
                     const std::string& content) {
    return matElement(14, matElement(6, packedWords({kind, 0})) + matElement(5, packedWords({rows, columns})) +
                              matElement(1, name) + content);
}

std::string storedZip(const std::vector<std::pair<std::string, std::string>>& files) {
    std::string entries;
    std::string directory;
    for (const auto& [name, bytes] : files) {
        const std::string common = packedWords({20, 0}) + packedNumbers<std::uint16_t>({0x21}) +
                                   packedWords({checksumOf(bytes), bytes.size(), bytes.size(), name.size()});
        directory.append("PK\1\2")
            .append(packedNumbers<std::uint16_t>({20}))
            .append(common)
            .append(10, '\0')
            .append(packedWords({entries.size()}))
            .append(name);
        entries.append("PK\3\4").append(common).append(name).append(bytes);
    }
    return entries + directory + "PK\5\6" + packedWords({0, files.size() * 0x10001, directory.size(), entries.size()}) +
           std::string(2, '\0');
}

std::string gzipped(const std::string& bytes) {
    const std::string stream = zlibStream(bytes);
    return "\x1f\x8b\x08" + std::string(7, '\0') + stream.substr(2, stream.size() - 6) +
           packedWords({checksumOf(bytes), bytes.size()});
}

std::string tarOf(const std::string& name, const std::string& bytes) {
    std::string header(512, '\0');
    const auto putOctal = [&](std::size_t position, std::size_t digits, std::size_t value) {
        for (; digits > 0; value /= 8) {
            header[position + --digits] = static_cast<char>('0' + value % 8);
        }
    };
    header.replace(0, name.size(), name)
        .replace(148, 9, "        0")
        .replace(257, 8, std::string("ustar") + '\0' + "00");
    putOctal(100, 7, 0644);
    putOctal(124, 11, bytes.size());
    putOctal(148, 7, std::accumulate(header.begin(), header.end(), std::size_t{0}));
    return header + bytes + std::string(1024 + (512 - bytes.size() % 512) % 512, '\0');
}

} // namespace

std::vector<std::string> matlabSamples() {
    const std::string header = std::string("MATLAB 5.0 MAT-file").append(105, ' ') + '\0' + "\1IM";
    const auto pulses = [](const std::string& name) {
        return matArray(name, 10, seedExtent.samples, seedExtent.records, matElement(3, rawFile(seedExtent)));
    };
    const auto interval = [](const std::string& name) {
        return matArray(name, 6, 1, 1, matElement(9, packedNumbers({2e-9})));
    };
    const std::string fields =
        packedWords({0x40005, 4}) + matElement(1, std::string("v\0\0\0dt\0\0", 8)) + pulses("") + interval("");
    const std::string packed = zlibStream(pulses("pulses"));
    return {header + pulses("pulses") + interval("dt") + matArray("verticalUnits", 4, 1, 1, matElement(16, "V")),
            header + matArray("run", 2, 1, 1, fields) + matArray("cells", 1, 1, 2, pulses("") + pulses("")),
            header + packedWords({15, packed.size()}) + packed + interval("dt"),
            packedWords({30, seedExtent.samples, seedExtent.records, 0, 2}) + 'A' + '\0' + rawFile(seedExtent) +
                packedWords({0, 1, 1, 0, 10}) + "Tinterval" + '\0' + packedNumbers({2e-9})};
}

std::vector<std::string> npzSamples() {
    std::string times;
    for (std::size_t i = 0; i < seedExtent.samples; ++i) {
        putNumber(times, times.size(), 2e-9 * static_cast<double>(i));
    }
    return {storedZip(
                {{"v.npy", npyFile("<i2", "(3, 24)", rawFile(seedExtent))}, {"t.npy", npyFile("<f8", "(24,)", times)}}),
            storedZip({{"v.npy", npyFile("<i2", "(2, 3, 24)", rawFile({6, 24}))},
                       {"dt.npy", npyFile("<f8", "()", packedNumbers({2e-9}))}})};
}

std::vector<std::string> archiveSamples() {
    const std::string table = tableOfRows(seedExtent);
    return {gzipped(table), storedZip({{"run/a.csv", table}, {"run/b.csv.gz", gzipped(table)}}), tarOf("a.csv", table),
            gzipped(tarOf("a.csv", table))};
}

} // namespace mvt::test
