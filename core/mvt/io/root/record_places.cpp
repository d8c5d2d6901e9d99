#include "mvt/io/root/record_places.hpp"

#include "mvt/io/file_checks.hpp"

#include <algorithm>
#include <stdexcept>

namespace mvt::root {

RecordPlaces::Place RecordPlaces::Run::placeOf(std::size_t record) const {
    const std::int64_t steps = static_cast<std::int64_t>(record) - firstRecord;
    return {static_cast<std::size_t>(entry + steps * entryStep), static_cast<std::size_t>(trace + steps * traceStep)};
}

void RecordPlaces::add(Place place) {
    requireRecordsWithinLimits(std::max(size_, place.entry) + 1, 0);
    const Run own{.firstRecord = static_cast<std::int32_t>(size_++),
                  .entry = static_cast<std::int32_t>(place.entry),
                  .trace = static_cast<std::int32_t>(place.trace)};
    if (!runs_.empty()) {
        Run& run = runs_.back();
        if (own.firstRecord == run.firstRecord + 1) {
            run.entryStep = own.entry - run.entry;
            run.traceStep = own.trace - run.trace;
        }
        if (const Place next = run.placeOf(size_ - 1); next.entry == place.entry && next.trace == place.trace) {
            return;
        }
    }
    runs_.push_back(own);
}

void RecordPlaces::addEveryEntry(std::size_t entries, std::size_t trace) {
    requireRecordsWithinLimits(entries, 0);
    runs_ = {{.trace = static_cast<std::int32_t>(trace), .entryStep = 1}};
    size_ = entries;
}

RecordPlaces::Place RecordPlaces::at(std::size_t record) const {
    if (record >= size_) {
        throw std::out_of_range("record index");
    }
    const auto later = std::ranges::upper_bound(runs_, static_cast<std::int32_t>(record), {}, &Run::firstRecord);
    return std::prev(later)->placeOf(record);
}

} // namespace mvt::root
