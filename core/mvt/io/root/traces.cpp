#include "mvt/io/root/traces.hpp"

namespace mvt::root {

Traces::Traces(const Entry& entry, const Arrangement& arrangement)
    : rows_(entry.rows), arrangement_(arrangement), count_(rows_.size()) {
    if (rows_.size() != 1 || arrangement_.transposed) {
        arrangement_.pieceLength = 0;
    }
    if (arrangement_.pieceLength > 0) {
        count_ = rows_.front().count / arrangement_.pieceLength;
    } else if (arrangement_.transposed && !rows_.empty()) {
        count_ = std::ranges::min(rows_, {}, &Numbers::count).count;
    }
}

std::size_t Traces::lengthOf(std::size_t trace) const {
    if (arrangement_.pieceLength > 0) {
        return arrangement_.pieceLength;
    }
    return arrangement_.transposed ? rows_.size() : rows_[trace].count;
}

std::vector<double> Traces::values(std::size_t trace, std::size_t most) const {
    const std::size_t length = std::min(lengthOf(trace), most);
    const auto retyped = [&](Numbers numbers) {
        numbers.type = arrangement_.trueType.value_or(numbers.type);
        return numbers;
    };
    if (!arrangement_.transposed) {
        const bool cut = arrangement_.pieceLength > 0;
        return retyped(rows_[cut ? 0 : trace]).part(trace * arrangement_.pieceLength, length).values();
    }
    std::vector<double> gathered(length);
    for (std::size_t sample = 0; sample < length; ++sample) {
        gathered[sample] = retyped(rows_[sample])[trace];
    }
    return gathered;
}

std::size_t lengthBeforeZeros(std::span<const double> values) {
    std::size_t length = values.size();
    while (length > 0 && values[length - 1] == 0) {
        --length;
    }
    return length;
}

double scalarAt(const Column& column, std::size_t entry, Entry& stored) {
    column.read(entry, stored);
    return !stored.rows.empty() && stored.rows.front().count > 0 ? stored.rows.front()[0] : noValue;
}

} // namespace mvt::root
