#pragma once

#include "mvt/io/root/object_reader.hpp"

#include <string>
#include <vector>

namespace mvt::root {

/// A graph, or a histogram of one dimension. It points into the bytes that it was read from.
struct Curve {
    /// These are a graph's y values, or a histogram's cells without underflow and overflow.
    Numbers heights;
    /// These are a graph's x values, or the edges of uneven bins. Even bins have none.
    Numbers positions;
    double lowEdge = 0;
    double highEdge = 0;
    bool isHistogram = false;
    /// ROOT counts how often a histogram was filled or set.
    double fills = 0;
    std::string xTitle;
    std::string yTitle;

    /// Throws, naming the byte `place`, if the object's arrays do not fit together.
    [[nodiscard]] static Curve from(const Object& object, std::size_t place);
    /// Returns the x value of each height. For a bin that is its centre.
    [[nodiscard]] std::vector<double> xValues() const;
    /// Whether this is a histogram that was filled once for each count in it, as a spectrum is and a pulse is not.
    [[nodiscard]] bool countsEvents() const;
};

[[nodiscard]] bool isCurveClass(std::string_view className, const StreamerInfos& infos);

} // namespace mvt::root
