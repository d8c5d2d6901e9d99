#include "mvt/io/line_roles.hpp"

#include <utility>

namespace mvt {
namespace {

/// A set is stated only once it must differ from the one that is found, so that the rest stays automatic.
void setMembership(std::optional<IndexSet>& stated, const IndexSet& found, std::size_t index, bool member) {
    IndexSet changed = stated.value_or(found);
    if (changed.contains(index) == member) {
        return;
    }
    if (member) {
        changed.add(index);
    } else {
        changed.remove(index);
    }
    stated = std::move(changed);
}

/// Drops the statements that the traces run the other way.
void turnTraces(FileLayout& layout, PulsesIn traces) {
    for (std::optional<PulsesIn>* direction : {&layout.pulsesIn, &layout.channelsIn}) {
        *direction = *direction == traces ? *direction : std::nullopt;
    }
    (traces == PulsesIn::Rows ? layout.timeColumns : layout.timeRows).reset();
    if (traces == PulsesIn::Columns) {
        layout.channelColumns.reset();
    }
}

} // namespace

LineRole roleOf(const TableRoles& roles, PulsesIn lines, std::size_t index) {
    const bool row = lines == PulsesIn::Rows;
    if ((row ? roles.timeRows : roles.timeColumns).contains(index)) {
        return LineRole::Times;
    }
    if (!row && roles.channelColumns.contains(index)) {
        return LineRole::Channel;
    }
    return (row ? roles.skippedRows : roles.skippedColumns).contains(index) ? LineRole::LeftOut : LineRole::Samples;
}

FileLayout withRole(FileLayout layout, const std::optional<TableRoles>& shown, PulsesIn lines, std::size_t index,
                    LineRole role) {
    const bool row = lines == PulsesIn::Rows;
    TableRoles found = shown.value_or(TableRoles());
    std::optional<IndexSet>& skipped = row ? layout.skippedRows : layout.skippedColumns;
    std::optional<IndexSet>& times = row ? layout.timeRows : layout.timeColumns;
    IndexSet& foundSkipped = row ? found.skippedRows : found.skippedColumns;
    IndexSet& foundTimes = row ? found.timeRows : found.timeColumns;
    if (role == LineRole::Times || role == LineRole::Channel) {
        turnTraces(layout, role == LineRole::Times ? lines : PulsesIn::Rows);
    }
    // Times that were only guessed give way to those that are pointed at, but do not become samples.
    if (role == LineRole::Times && !times && !foundTimes.empty() && !foundTimes.contains(index)) {
        skipped = skipped.value_or(foundSkipped);
        skipped->add(std::exchange(foundTimes, {}));
    }
    setMembership(skipped, foundSkipped, index, role == LineRole::LeftOut);
    setMembership(times, foundTimes, index, role == LineRole::Times);
    if (!row) {
        setMembership(layout.channelColumns, found.channelColumns, index, role == LineRole::Channel);
    }
    return layout;
}

} // namespace mvt
