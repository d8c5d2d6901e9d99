#pragma once

#include "mvt/io/layout/array_set.hpp"
#include "mvt/io/layout/matrix_layout.hpp"

#include <string>
#include <vector>

namespace mvt {

/// A matrix within a stored array: all of it, or one channel of its three dimensions. A vector is one row.
struct Plane {
    /// This is the array's place in its set.
    std::size_t array = 0;
    std::size_t offset = 0;
    std::size_t rows = 1;
    std::size_t columns = 1;
    /// These count the stored values from one row, or column, to the next.
    std::size_t rowStride = 1;
    std::size_t columnStride = 1;

    [[nodiscard]] Plane transposed() const { return {array, offset, columns, rows, columnStride, rowStride}; }
    /// Returns the plane turned so that each row is a trace.
    [[nodiscard]] Plane withTraces(PulsesIn traces) const { return traces == PulsesIn::Rows ? *this : transposed(); }
    [[nodiscard]] bool hasShapeOf(const Plane& other) const { return rows == other.rows && columns == other.columns; }
    /// Returns the direction in which neighbouring values lie closest.
    [[nodiscard]] PulsesIn storedAs() const {
        return rows == 1 || (columns > 1 && columnStride <= rowStride) ? PulsesIn::Rows : PulsesIn::Columns;
    }
};

/// What can be one channel: a plane, or many vectors whose names differ only in a number.
struct ArraySeries {
    std::string name;
    /// This is the path of the array, with "#" for the number by which vectors differ.
    std::string path;
    std::vector<Plane> planes;
    /// The plane is one of several channels in its array, so its traces are pulses.
    bool stacked = false;
    /// The direction is known if the user named the array's axes.
    std::optional<PulsesIn> traces;
    bool isVector = false;

    [[nodiscard]] const Plane& plane() const { return planes.front(); }
};

/// Lists the series with the largest first, as the likeliest to hold the pulses. Adds its guesses to `notes`.
[[nodiscard]] std::vector<ArraySeries> seriesIn(const ArraySet& set, const FileLayout& layout,
                                                std::vector<Message>& notes);

/// Reads part of a row where it lies, which is slow if its values lie far apart.
[[nodiscard]] std::vector<double> readPlaneRow(const ArraySet& set, const Plane& plane, std::size_t row,
                                               std::size_t first, std::size_t count);
/// The matrix refers to the set, which must outlive it.
[[nodiscard]] NumberMatrix matrixOf(const ArraySet& set, const Plane& plane);

} // namespace mvt
