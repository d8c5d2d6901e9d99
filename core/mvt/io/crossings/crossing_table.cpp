#include "mvt/io/crossings/crossing_table.hpp"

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

} // namespace mvt
