#pragma once

#include "mvt/io/layout/array_planes.hpp"
#include "mvt/io/time_axis.hpp"

#include <span>
#include <vector>

namespace mvt {

/// The arrays of a file that hold times and not samples.
class TimeArrays {
public:
    struct Times {
        const ArraySeries* series;
        /// The times rise along each row, or each column.
        PulsesIn traces;
        TimeAxis axis;
    };

    /// The series must outlive this. Throws if the user named an array that is not there.
    TimeArrays(const ArraySet& set, std::span<const ArraySeries> all, const FileLayout& layout);

    [[nodiscard]] bool contains(const ArraySeries& series) const;
    /// Says which way the traces of a series run: a matrix of times knows it, and a vector makes it likely.
    void addHints(const ArraySeries& series, LayoutHints& hints) const;
    /// Returns the times of traces that run this way and have this many samples, or null. Throws if several fit.
    [[nodiscard]] const Times* timesOf(const ArraySeries& series, PulsesIn traces, std::size_t samples) const;

private:
    std::vector<Times> found_;
    const FileLayout& layout_;
};

/// Whether the user means this series by a name: its path, or the last part of it.
[[nodiscard]] bool isNamed(const ArraySeries& series, std::string_view name);
[[nodiscard]] Error noSuchArray(std::string_view name, std::span<const ArraySeries> all);

} // namespace mvt
