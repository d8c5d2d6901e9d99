#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace mvt::root {

/// Where the records of one channel lie. Records at regular distances take no memory each.
class RecordPlaces {
public:
    struct Place {
        std::size_t entry = 0;
        std::size_t trace = 0;
    };

    /// Places must be added in rising order.
    void add(Place place);
    /// Adds this trace of every entry, to places that are still empty.
    void addEveryEntry(std::size_t entries, std::size_t trace);

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Place at(std::size_t record) const;

private:
    /// The limits on records and on an entry's traces keep all these within 32 bits.
    struct Run {
        std::int32_t firstRecord = 0;
        std::int32_t entry = 0;
        std::int32_t trace = 0;
        std::int32_t entryStep = 0;
        std::int32_t traceStep = 0;

        [[nodiscard]] Place placeOf(std::size_t record) const;
    };

    std::vector<Run> runs_;
    std::size_t size_ = 0;
};

} // namespace mvt::root
