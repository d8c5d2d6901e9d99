// Which channel each trace of a column belongs to.

#include "mvt/io/root/trace_set.hpp"

#include "mvt/base/units.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/root/branch_names.hpp"

#include <cmath>
#include <set>

namespace mvt::root {
namespace {

bool isScalarBeside(const Column& column, const TraceProfile& values) {
    return column.info.kind == ColumnInfo::Kind::Scalar && column.entries() == values.column->entries();
}

/// Returns how many values the column has in each probed entry, or nothing if one of them is no whole number.
std::optional<std::vector<std::size_t>> wholeNumbersPerProbe(const Column& column, const TraceProfile& values) {
    if (column.entries() != values.column->entries()) {
        return std::nullopt;
    }
    std::vector<std::size_t> counts;
    Entry stored;
    for (const TraceProfile::Probe& probe : values.probes) {
        column.read(probe.entry, stored);
        const Numbers row = stored.rows.size() == 1 ? stored.rows.front() : Numbers();
        for (std::size_t i = 0; i < row.count; ++i) {
            if (row[i] != std::floor(row[i])) {
                return std::nullopt;
            }
        }
        counts.push_back(row.count);
    }
    return counts;
}

/// Members of two collections, as "hits.channel" and "triggers.wave", say nothing of each other.
bool mayDescribe(const Column& selector, const Column& values) {
    const auto parentOf = [](const std::string& path) { return path.substr(0, path.rfind('/') + 1); };
    const std::string parent = parentOf(selector.info.path);
    return selector.info.kind == ColumnInfo::Kind::Scalar || parent.empty() || parent == parentOf(values.info.path);
}

LayoutNeeded channelsInDoubt(const Message& cause) {
    return {cause,
            withOptionHint(Message("Name the branch that gives each pulse's channel, or say that there is none."),
                           "--channel-branch NAME, or --channel-branch none")};
}

/// An array that lists k channels, beside one row of k times as many samples, cuts that row into k traces.
std::size_t pieceLengthByChannels(const TraceProfile& values, const std::vector<Selector>& selectors) {
    for (const Selector& selector : selectors) {
        const auto counts = wholeNumbersPerProbe(*selector.column, values);
        if (!counts || std::ranges::max(*counts) < 2 || counts->front() == 0) {
            continue;
        }
        const std::size_t length = values.probes.front().length / counts->front();
        if (!std::ranges::equal(*counts, values.probes, [&](std::size_t count, const TraceProfile::Probe& probe) {
                return count * length == probe.length;
            })) {
            continue;
        }
        if (length < shortestPulse) {
            throw channelsInDoubt(Message(R"("%1" seems to give a channel for every few values of "%2".)",
                                          selector.column->info.name, values.column->info.name));
        }
        return length;
    }
    return 0;
}

/// A scalar such as "nSamples" either says how much of a fixed array is used, or cuts a row into traces.
std::size_t useSampleCount(TraceSet& set, const Tree& tree) {
    const TraceProfile& values = set.values;
    const auto found = std::ranges::find_if(tree.columns, [&](const ColumnPointer& column) {
        return isScalarBeside(*column, values) && namesSampleCount(column->info.name);
    });
    if (found == tree.columns.end()) {
        return 0;
    }
    Entry stored;
    const double first = scalarAt(**found, values.probes.front().entry, stored);
    if (!(first >= shortestPulse && first <= static_cast<double>(values.probes.front().length))) {
        return 0;
    }
    const auto count = static_cast<std::size_t>(first);
    const bool cuts =
        !values.zeroPadded && values.length > count &&
        std::ranges::all_of(values.probes, [&](const TraceProfile::Probe& probe) {
            return probe.traces == 1 && probe.length % count == 0 && scalarAt(**found, probe.entry, stored) == first;
        });
    if (cuts) {
        set.guessed = true;
        set.warnings.push_back(Message(R"(Each entry of "%1" is cut into traces of %2 samples, as "%3" says.)",
                                       set.name(), count, (*found)->info.name));
        return count;
    }
    set.sampleCount = values.column->info.fixedCount > 0 ? *found : nullptr;
    return 0;
}

void cutIntoPieces(TraceSet& set, const Tree& tree, const std::vector<Selector>& selectors, const FileLayout& layout) {
    const bool oneRow = set.values.steadyCount && set.values.probes.front().traces == 1;
    std::size_t length = oneRow ? layout.recordLength.value_or(0) : 0;
    if (length == 0 && oneRow) {
        length = pieceLengthByChannels(set.values, selectors);
    }
    if (length == 0) {
        length = useSampleCount(set, tree);
    }
    if (length == 0) {
        return;
    }
    if (set.values.probes.front().length % length != 0) {
        throw LayoutNeeded(Message(R"(An entry of "%1" has %2 values, which records of %3 samples do not fill.)",
                                   set.name(), set.values.probes.front().length, length),
                           withOptionHint(Message("State another record length, or none."), "--record-length"));
    }
    set.values = profileOf(set.values.column, {.pieceLength = length});
}

bool hasValueForEachTrace(const Column& selector, const TraceProfile& values) {
    const auto counts = wholeNumbersPerProbe(selector, values);
    if (!counts || selector.info.kind == ColumnInfo::Kind::Scalar) {
        return counts.has_value();
    }
    // Traces whose number varies use the start of a fixed array.
    const bool mayBeLonger = selector.info.fixedCount > 0 && !values.steadyCount;
    return std::ranges::equal(*counts, values.probes, [&](std::size_t count, const TraceProfile::Probe& probe) {
        return count == probe.traces || (mayBeLonger && count > probe.traces);
    });
}

void keepFittingSelectors(TraceSet& set, const std::vector<Selector>& selectors, bool stated) {
    for (const Selector& selector : selectors) {
        if (hasValueForEachTrace(*selector.column, set.values)) {
            // "channel" and "detector" may both be there, and must not both be called a channel.
            const bool taken = std::ranges::count(set.selectors, selector.word, &Selector::word) > 0;
            set.selectors.push_back({taken ? selector.column->info.name : selector.word, selector.column});
        } else if (stated) {
            throw channelsInDoubt(Message(R"("%1" does not hold a whole number for each trace of "%2".)",
                                          selector.column->info.name, set.name()));
        }
    }
}

/// A number that runs through the same few values again and again is probably the channel, whatever it is called.
void askAboutUnnamedChannels(const TraceSet& set, const Tree& tree) {
    constexpr std::size_t leastRounds = 3;
    constexpr std::size_t entriesLooked = 200;
    Entry stored;
    for (const ColumnPointer& column : tree.columns) {
        if (!isScalarBeside(*column, set.values) || !isInteger(column->info.type) || column->info.holdsTruthValues) {
            continue;
        }
        std::vector<double> numbers;
        for (std::size_t entry = 0; entry < std::min(column->entries(), entriesLooked); ++entry) {
            numbers.push_back(scalarAt(*column, entry, stored));
        }
        const bool countsSamples = std::ranges::all_of(set.values.probes, [&](const TraceProfile::Probe& probe) {
            return column == set.sampleCount ||
                   scalarAt(*column, probe.entry, stored) == static_cast<double>(probe.length);
        });
        const std::size_t period = std::set(numbers.begin(), numbers.end()).size();
        if (period > 1 && period * leastRounds <= numbers.size() && !countsSamples &&
            std::equal(numbers.begin() + static_cast<std::ptrdiff_t>(period), numbers.end(), numbers.begin())) {
            throw channelsInDoubt(Message(R"("%1" runs through %2 values again and again, as a channel number would.)",
                                          column->info.name, period));
        }
    }
}

/// Returns whether the user has said that an entry's traces are channels, or that they are pulses.
std::optional<bool> statedAsChannels(const FileLayout& layout) {
    if (layout.channelsIn || layout.axes) {
        return true;
    }
    return layout.pulsesIn || layout.recordLength ? std::optional(false) : std::nullopt;
}

void settlePositions(TraceSet& set, const FileLayout& layout) {
    // A file of a single entry with more traces than this is as likely to hold pulses as channels.
    constexpr std::size_t mostObviousChannels = 16;
    const TraceProfile& values = set.values;
    const std::size_t traces = std::ranges::max(values.probes, {}, &TraceProfile::Probe::traces).traces;
    const bool addressed = std::ranges::any_of(set.selectors, [](const Selector& selector) {
        return selector.column->info.kind == ColumnInfo::Kind::Array && selector.word == "channel";
    });
    const bool several = traces - set.timeTraces.countBelow(traces) > 1;
    if (addressed || statedAsChannels(layout)) {
        set.positionIsChannel = !addressed && *statedAsChannels(layout);
        return;
    }
    const bool lone = values.column->entries() == 1 && traces > mostObviousChannels && !layout.amongMany;
    if (several && (lone || !values.steadyCount)) {
        throw LayoutNeeded(
            Message(R"(An entry of "%1" holds several traces, and nothing tells whether they are channels or pulses.)",
                    set.name()),
            withOptionHint(Message("Say which they are, or name the branch that gives their channels."),
                           "--channels-in rows, --pulses-in rows or --channel-branch NAME"));
    }
    set.positionIsChannel = true;
}

void useCompassColumns(TraceSet& set, const Tree& tree) {
    for (const auto& [word, name] : {std::pair("board", "Board"), {"channel", "Channel"}, {"probe", "Probe"}}) {
        if (const ColumnPointer column = columnCalled(name, tree); column && isScalarBeside(*column, set.values)) {
            set.selectors.push_back({word, column});
        }
    }
    set.compassFlags = columnCalled("Flags", tree);
    set.compassTimeTags = columnCalled("Timestamp", tree);
    // The codes of a 16-bit digitiser do not fit the signed array in which CoMPASS puts them.
    if (set.values.column->info.type == SampleType::Int16) {
        set.values.arrangement.trueType = SampleType::UInt16;
    }
}

} // namespace

bool isCompassTree(const Tree& tree) {
    constexpr std::array<std::string_view, 4> names{"Channel", "Timestamp", "Board", "Flags"};
    return std::ranges::all_of(names, [&](std::string_view name) {
        return std::ranges::any_of(tree.columns, [&](const ColumnPointer& column) {
            return column->info.name == name && column->info.kind == ColumnInfo::Kind::Scalar &&
                   column->entries() == tree.columns.front()->entries();
        });
    });
}

ColumnPointer requiredColumn(std::string_view typed, const Tree& tree) {
    if (ColumnPointer column = columnCalled(typed, tree)) {
        return column;
    }
    std::vector<std::string> names;
    names.reserve(tree.columns.size());
    for (const ColumnPointer& column : tree.columns) {
        names.push_back(column->info.name);
    }
    throw LayoutNeeded(Message("The waveforms have no branch \"%1\" beside them.", typed),
                       Message("Choose from: %1.", someOf(names)));
}

std::vector<Selector> selectorsIn(const Tree& tree, const FileLayout& layout) {
    constexpr std::array<const char*, 4> words{"crate", "board", "group", "channel"};
    std::vector<Selector> selectors;
    if (layout.channelArray == FileLayout::noArray) {
        return selectors;
    }
    if (!layout.channelArray.empty()) {
        for (const std::string_view typed : splitAt(layout.channelArray, ',')) {
            const ColumnPointer column = requiredColumn(typed, tree);
            selectors.push_back({column->info.name, column});
        }
        selectors.back().word = words.back();
        return selectors;
    }
    for (std::size_t part = 0; part < words.size(); ++part) {
        for (const ColumnPointer& column : tree.columns) {
            const bool isArray = column->info.kind == ColumnInfo::Kind::Array;
            if ((isArray || column->info.kind == ColumnInfo::Kind::Scalar) &&
                addressPartNamed(column->info.name, isArray) == static_cast<AddressPart>(part)) {
                selectors.push_back({words.at(part), column});
            }
        }
    }
    return selectors;
}

TraceSet traceSetOf(const Tree& tree, TraceProfile values, std::span<const TraceProfile> arrays,
                    const FileLayout& layout) {
    TraceSet set{.treeName = tree.name, .values = std::move(values)};
    const bool transposed = set.values.arrangement.transposed;
    if (set.values.axesInDoubt) {
        throw LayoutNeeded(Message(R"(The values of "%1" do not show along which axis its samples run.)", set.name()),
                           withOptionHint(Message("Say whether each row or each column is a channel."),
                                          "--channels-in rows or --channels-in columns"));
    }
    set.guessed = transposed && !statedAsChannels(layout);
    set.skippedSamples = transposed ? layout.skippedRows : layout.skippedColumns;
    set.skippedTraces = (transposed ? layout.skippedColumns : layout.skippedRows).value_or(IndexSet());

    const bool stated = !layout.channelArray.empty();
    if (!stated && set.name() == "Samples" && isCompassTree(tree) &&
        set.values.column->entries() == tree.columns.front()->entries()) {
        useCompassColumns(set, tree);
        return set;
    }
    std::vector<Selector> selectors = selectorsIn(tree, layout);
    // An array called "channel" may as well hold the waveforms.
    std::erase_if(selectors, [&](const Selector& selector) {
        const auto profile = std::ranges::find(arrays, selector.column, &TraceProfile::column);
        return !stated && (selector.column == set.values.column || !mayDescribe(*selector.column, *set.values.column) ||
                           (profile != arrays.end() && profile->showsPulses && profile->length >= longTrace));
    });
    cutIntoPieces(set, tree, selectors, layout);
    keepFittingSelectors(set, selectors, stated);
    findTimes(set, tree, arrays, layout);
    settlePositions(set, layout);
    const bool oneTrace = set.values.probes.front().traces == 1;
    if (!stated && oneTrace && std::ranges::count(set.selectors, "channel", &Selector::word) == 0) {
        askAboutUnnamedChannels(set, tree);
    }
    return set;
}

} // namespace mvt::root
