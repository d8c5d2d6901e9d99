#pragma once

#include "mvt/io/root/column.hpp"

#include <optional>
#include <vector>

namespace mvt::root {

/// How an entry's rows make up runs of samples.
struct Arrangement {
    /// Each row holds one sample of every trace, as in "adc[1024][4]".
    bool transposed = false;
    /// Unless this is zero, an entry's only row is traces of this length, one after another.
    std::size_t pieceLength = 0;
    /// The values are of this type, though they are declared as another of the same size.
    std::optional<SampleType> trueType;
};

/// The runs of samples, or of times, in one entry. It must not outlive the Entry.
class Traces {
public:
    Traces(const Entry& entry, const Arrangement& arrangement);

    [[nodiscard]] std::size_t count() const { return count_; }
    [[nodiscard]] std::size_t lengthOf(std::size_t trace) const;
    /// Returns the first values of a trace, or all.
    [[nodiscard]] std::vector<double> values(std::size_t trace, std::size_t most = SIZE_MAX) const;

private:
    std::span<const Numbers> rows_;
    Arrangement arrangement_;
    std::size_t count_;
};

/// Returns the length of the trace without the zeros at its end.
[[nodiscard]] std::size_t lengthBeforeZeros(std::span<const double> values);
/// Returns the first value of a column that has one for each entry, and NaN if this entry has none.
[[nodiscard]] double scalarAt(const Column& column, std::size_t entry, Entry& stored);

} // namespace mvt::root
