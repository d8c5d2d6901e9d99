#include "mvt/io/crossings/crossing_table.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/io/crossings/hdf5_crossings.hpp"

#include <ostream>

namespace mvt {

void writeCrossingHeader(std::ostream& stream, std::size_t thresholds) {
    stream << "event";
    for (const char* edge : {"rise", "fall"}) {
        for (std::size_t threshold = 1; threshold <= thresholds; ++threshold) {
            stream << ',' << edge << '_' << threshold;
        }
    }
    stream << '\n';
}

void writeCrossingRow(std::ostream& stream, std::size_t event, const EdgeTimes& edges) {
    stream << event;
    for (const auto edge : {&CrossingPair::rise, &CrossingPair::fall}) {
        for (const CrossingPair& pair : edges) {
            stream << ',' << formatExact(pair.*edge);
        }
    }
    stream << '\n';
}

void writeCrossingFile(const std::filesystem::path& path, std::size_t thresholds, bool simulated,
                       const EdgeProducer& produce) {
    if (namesHdf5(path)) {
        replaceFile(path, [&](const std::filesystem::path& temporary) {
            writeHdf5Crossings(temporary, thresholds, simulated, produce);
        });
        return;
    }
    replaceTextFile(path, [&](std::ostream& stream) {
        writeCrossingHeader(stream, thresholds);
        std::size_t event = 0;
        produce([&](const EdgeTimes& edges) { writeCrossingRow(stream, event++, edges); });
    });
}

} // namespace mvt
