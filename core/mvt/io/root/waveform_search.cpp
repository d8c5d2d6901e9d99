#include "mvt/io/root/waveform_search.hpp"

#include "mvt/base/units.hpp"
#include "mvt/io/digitisers/compass_run.hpp"
#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/option_hint.hpp"
#include "mvt/io/root/branch_names.hpp"
#include "mvt/io/root/curve_series.hpp"
#include "mvt/io/root/sample_tree.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <set>
#include <utility>

namespace mvt::root {
namespace {

/// A series has at least this many curves before their number says that they are pulses.
constexpr std::size_t leastCurvesInSeries = 8;
/// Beside waveforms, an array that is this many times shorter holds something else, such as a value per channel.
constexpr std::size_t shorterThanWaveforms = 4;

/// How sure it is that a column holds waveforms.
enum class Evidence : std::uint8_t {
    Against,
    None,
    Weak, ///< It is long or has times, but shows no pulse, as in a run of noise.
    Strong
};

/// How the samples came to be in arrays.
enum class Storage : std::uint8_t {
    Arrays,
    RepeatedTimes, ///< The tree has a sample per entry, and its times start again for each record.
    SingleValues   ///< The tree has one value per entry, which may as well be an event's.
};

std::optional<bool> statedTransposition(const FileLayout& layout) {
    if (layout.axes) {
        return layout.axes->back() != ArrayAxis::Samples;
    }
    const std::optional<PulsesIn> direction = layout.channelsIn ? layout.channelsIn : layout.pulsesIn;
    return direction ? std::optional(direction == PulsesIn::Columns) : std::nullopt;
}

bool isSpectrum(const TraceProfile& profile) {
    return profile.isSpectrum || namesSpectrum(profile.xTitle) || voltsPer(splitHeading(profile.xTitle).unit) ||
           (namesSpectrum(profile.column->info.name) && !namesWaveforms(profile.column->info.name));
}

Evidence evidenceInCurves(const TraceProfile& curves) {
    const bool many = curves.column->entries() >= leastCurvesInSeries;
    if (!curves.runsAlongX) {
        return Evidence::Against;
    }
    // A lone histogram with a peak is more often a distribution than a pulse.
    if (namesWaveforms(curves.column->info.name) ||
        (curves.showsPulses && (many || !curves.isHistogram || voltsPer(splitHeading(curves.yTitle).unit)))) {
        return Evidence::Strong;
    }
    return many && curves.steadyLength && curves.length >= longTrace ? Evidence::Weak : Evidence::None;
}

/// A list of hits or tracks has an array for each of their many properties, and one of those may look like a pulse.
bool isAmongProperties(const TraceProfile& profile, std::span<const TraceProfile> arrays) {
    // Channels without pulses are numbered, or have the letters of at most four inputs.
    constexpr std::size_t leastProperties = 5;
    std::set<std::string> stems;
    for (const TraceProfile& other : arrays) {
        if (other.length == profile.length && !other.showsPulses && !other.holdsTimes && !other.level) {
            std::string stem = other.column->info.name;
            std::erase_if(stem, isDigit);
            stems.insert(stem);
        }
    }
    return stems.size() >= leastProperties;
}

Evidence evidenceFor(const TraceProfile& profile, std::span<const TraceProfile> arrays, Storage storage) {
    const ColumnInfo& info = profile.column->info;
    if (profile.length < shortestPulse || profile.holdsTimes || profile.level || info.holdsTruthValues ||
        isSpectrum(profile)) {
        return Evidence::Against;
    }
    if (info.kind == ColumnInfo::Kind::Curves) {
        return evidenceInCurves(profile);
    }
    if (!namesWaveforms(info.name) && isAmongProperties(profile, arrays)) {
        return Evidence::None;
    }
    // The hits of an event also come with rising times, but not with a clock's.
    const auto isClock = [&](const TraceProfile* times) {
        return namesTimes(times->column->info.name) && (profile.steadyLength || !times->axis.uneven());
    };
    const bool timed = std::ranges::any_of(timeArraysFor(profile, arrays), isClock);
    // The steps of a simulated track are smooth too, but their number varies and they have no regular times.
    const bool regular = profile.steadyLength && (storage == Storage::Arrays || profile.probes.size() > 1);
    if (profile.showsPulses && (regular || timed) && (profile.length >= longTrace || !namesTimes(info.name))) {
        return Evidence::Strong;
    }
    if (namesTimes(info.name)) {
        return Evidence::Against;
    }
    if (namesWaveforms(info.name) && (storage != Storage::SingleValues || profile.showsPulses)) {
        return Evidence::Strong;
    }
    const bool likely = timed || (profile.steadyLength && profile.length >= longTrace);
    return likely && storage != Storage::SingleValues ? Evidence::Weak : Evidence::None;
}

/// Short arrays and histograms often hold other things with a peak, so the user is told when they are taken.
bool restsOnShapeAlone(const TraceSet& set) {
    const TraceProfile& values = set.values;
    const bool alongTime =
        values.isHistogram ? namesTimes(values.xTitle) || secondsInName(values.xTitle) : set.hasTimes();
    return !namesWaveforms(set.name()) && !alongTime && (values.isHistogram || values.length < longTrace);
}

/// Goes through the places where waveforms can be, and remembers what came close.
class WaveformSearch {
public:
    WaveformSearch(std::shared_ptr<const File> file, const FileLayout& layout)
        : file_(std::move(file)), layout_(layout), trees_(readTrees(file_)) {}

    std::vector<TraceSet> run() {
        if (!layout_.waveformArray.empty()) {
            for (const std::string_view typed : splitAt(layout_.waveformArray, ',')) {
                takeNamed(typed);
            }
            return std::move(sets_);
        }
        for (const Tree& tree : trees_) {
            searchArrays(tree, Storage::Arrays, layout_);
        }
        if (!foundStrong_) {
            searchArrays(curveSeriesOf(file_), Storage::Arrays, layout_);
        }
        for (const Tree& tree : foundStrong_ ? std::span<const Tree>() : trees_) {
            searchSamples(tree);
        }
        if (sets_.empty()) {
            refuse();
        }
        warnOfUnsplitBranches();
        return std::move(sets_);
    }

private:
    static std::vector<TraceProfile> profilesOf(const Tree& tree, const FileLayout& layout, const Column* wanted) {
        std::vector<TraceProfile> profiles;
        for (const ColumnPointer& column : tree.columns) {
            const ColumnInfo& info = column->info;
            const bool mayBeLong = info.fixedCount == 0 || info.fixedCount >= shortestPulse || wanted != nullptr;
            // Naming one curve of thousands must not mean reading all the others.
            if ((info.kind == ColumnInfo::Kind::Array && mayBeLong) ||
                (info.kind == ColumnInfo::Kind::Curves && (wanted == nullptr || wanted == column.get()))) {
                profiles.push_back(orientedProfileOf(column, statedTransposition(layout)));
            }
        }
        return profiles;
    }

    /// The record length has done its work once single samples are gathered.
    [[nodiscard]] FileLayout layoutOfGathered() const {
        FileLayout layout = layout_;
        layout.recordLength.reset();
        return layout;
    }

    void add(const Tree& tree, const TraceProfile& values, std::span<const TraceProfile> arrays,
             const FileLayout& layout) {
        requireChannelsWithinLimit(sets_.size() + 1);
        sets_.push_back(traceSetOf(tree, values, arrays, layout));
    }

    void takeColumn(const Tree& tree, std::string_view typed, const FileLayout& layout) {
        const ColumnPointer column = requiredColumn(typed, tree);
        const std::vector<TraceProfile> arrays = profilesOf(tree, layout, column.get());
        const auto values = std::ranges::find(arrays, column, &TraceProfile::column);
        if (values == arrays.end() || values->probes.empty()) {
            throw nameNeeded(Message("\"%1\" holds no numbers.", typed));
        }
        add(tree, *values, arrays, layout);
    }

    void takeNamed(std::string_view typed) {
        const std::size_t before = sets_.size();
        for (const Tree& tree : trees_) {
            const ColumnPointer column = columnCalled(typed, tree);
            if (!column && tree.name == typed) {
                searchArrays(tree, Storage::Arrays, layout_);
                if (sets_.size() == before) {
                    searchSamples(tree);
                }
            } else if (column && column->info.kind != ColumnInfo::Kind::Scalar) {
                takeColumn(tree, typed, layout_);
            } else if (const auto gathered = column ? gatherSamples(tree, layout_, true) : std::nullopt) {
                takeColumn(gathered->tree, typed, layoutOfGathered());
            }
        }
        if (sets_.size() > before) {
            return;
        }
        const Tree curves = curveSeriesOf(file_, typed);
        if (!columnCalled(typed, curves)) {
            noteEveryName(curves);
            throw nameNeeded(Message("The file has no branch, graph or histogram of waveforms called \"%1\".", typed));
        }
        takeColumn(curves, typed, layout_);
    }

    /// Picks the best columns, and those of the same length beside them, which are channels without pulses.
    static std::vector<const TraceProfile*> chosenAmong(std::span<const TraceProfile> arrays,
                                                        std::span<const Evidence> evidence, Evidence best) {
        std::set<std::size_t> lengths;
        std::size_t mostEntries = 0;
        for (std::size_t i = 0; i < arrays.size(); ++i) {
            if (evidence[i] == best) {
                lengths.insert(arrays[i].length);
                mostEntries = std::max(mostEntries, arrays[i].column->entries());
            }
        }
        std::vector<const TraceProfile*> chosen;
        for (std::size_t i = 0; i < arrays.size(); ++i) {
            // One curve beside a series of them is their average or a calibration.
            const bool stray = arrays[i].column->entries() == 1 && mostEntries >= leastCurvesInSeries;
            const bool isAddress = evidence[i] != Evidence::Strong && arrays[i].wholeNumbers &&
                                   !arrays[i].probes.empty() && arrays[i].probes.front().traces == 1 &&
                                   addressPartNamed(arrays[i].column->info.name, true);
            if (evidence[i] != Evidence::Against && lengths.contains(arrays[i].length) && !stray && !isAddress &&
                arrays[i].length * shorterThanWaveforms > *lengths.rbegin()) {
                chosen.push_back(&arrays[i]);
            }
        }
        // The first is the one that opens, so it should be a waveform beyond doubt.
        std::ranges::stable_partition(
            chosen, [](const TraceProfile* profile) { return namesWaveforms(profile->column->info.name); });
        return chosen;
    }

    void searchArrays(const Tree& tree, Storage storage, const FileLayout& layout) {
        const std::vector<TraceProfile> arrays = profilesOf(tree, layout, nullptr);
        std::vector<Evidence> evidence;
        for (const TraceProfile& profile : arrays) {
            evidence.push_back(evidenceFor(profile, arrays, storage));
            sawSpectra_ |= profile.column->info.kind == ColumnInfo::Kind::Curves && isSpectrum(profile);
            if (evidence.back() != Evidence::Against || (profile.length >= shortestPulse && profile.level)) {
                candidates_.push_back(fullName(tree, *profile.column));
            }
        }
        const Evidence best = evidence.empty() ? Evidence::None : std::ranges::max(evidence);
        if (best < (foundStrong_ ? Evidence::Strong : Evidence::Weak)) {
            return;
        }
        if (best == Evidence::Strong && !std::exchange(foundStrong_, true)) {
            sets_.clear();
        }
        for (const TraceProfile* profile : chosenAmong(arrays, evidence, best)) {
            add(tree, *profile, arrays, layout);
            TraceSet& set = sets_.back();
            if (best == Evidence::Weak || restsOnShapeAlone(set)) {
                set.guessed = true;
                set.warnings.push_back(withOptionHint(
                    Message("\"%1\" is taken to hold waveforms. If it does not, name the branch that does.",
                            set.name()),
                    "--branch NAME"));
            }
        }
    }

    void searchSamples(const Tree& tree) {
        if (isCompassTree(tree)) {
            return;
        }
        if (const std::optional<GatheredTree> gathered = gatherSamples(tree, layout_, false)) {
            const bool certain = gathered->timesRestart || layout_.recordLength;
            searchArrays(gathered->tree, certain ? Storage::RepeatedTimes : Storage::SingleValues, layoutOfGathered());
        }
    }

    static std::string fullName(const Tree& tree, const Column& column) {
        return tree.name.empty() ? column.info.name : tree.name + '/' + column.info.name;
    }

    void noteEveryName(const Tree& curves) {
        candidates_.clear();
        for (const ColumnInfo::Kind kind :
             {ColumnInfo::Kind::Array, ColumnInfo::Kind::Curves, ColumnInfo::Kind::Scalar}) {
            const auto note = [&](const Tree& tree) {
                for (const ColumnPointer& column : tree.columns) {
                    if (column->info.kind == kind && column->entries() > 0) {
                        candidates_.push_back(fullName(tree, *column));
                    }
                }
            };
            std::ranges::for_each(trees_, note);
            note(curves);
        }
    }

    [[nodiscard]] LayoutNeeded nameNeeded(const Message& cause) const {
        const Message advice = candidates_.empty()
                                   ? Message("Name the branch that holds the waveforms.")
                                   : Message("If one of these holds the waveforms, name it: %1.", someOf(candidates_));
        return {cause, withOptionHint(advice, "--branch NAME")};
    }

    void warnOfUnsplitBranches() {
        for (const Tree& tree : trees_) {
            if (const auto found = std::ranges::find_if(tree.unread, &UnreadBranch::unsplit);
                found != tree.unread.end()) {
                sets_.front().warnings.push_back(unreadBranchError(tree, *found).cause());
                return;
            }
        }
    }

    /// Throws if a branch that cannot be read, or a class that is not described, may be what holds the waveforms.
    void refuseUnreadable() const {
        refuseWhatCannotBeRead(*file_, trees_);
        for (const Tree& tree : trees_) {
            for (const UnreadBranch& branch : tree.unread) {
                if (namesWaveforms(branch.name) || tree.columns.empty()) {
                    throw unreadBranchError(tree, branch);
                }
            }
        }
        for (const Key& key : file_->keys()) {
            if (key.className.starts_with("TGraph") && !file_->infos().describes(key.className)) {
                throw undescribedClass(key.className);
            }
        }
    }

    [[noreturn]] void refuse() {
        if (!candidates_.empty()) {
            throw nameNeeded(Message("Nothing in the ROOT file is clearly a waveform."));
        }
        refuseUnreadable();
        if (std::ranges::any_of(trees_, isCompassTree)) {
            throw listWithoutWaveforms();
        }
        if (sawSpectra_ && trees_.empty()) {
            throw Error(Message("The ROOT file holds spectra, and no waveforms."),
                        Message("Open a file with the pulses themselves."));
        }
        noteEveryName(curveSeriesOf(file_));
        if (!candidates_.empty()) {
            throw nameNeeded(Message("Nothing in the ROOT file is clearly a waveform."));
        }
        std::set<std::string> classes;
        for (const Key& key : file_->keys()) {
            classes.insert(key.className);
        }
        if (classes.empty() || !trees_.empty()) {
            throw fileWithoutRecords();
        }
        throw Error(
            Message("The ROOT file holds only objects of these classes: %1.", someOf({classes.begin(), classes.end()})),
            Message("Save the pulses in a tree, or each as a TGraph or a TH1 of its own."));
    }

    std::shared_ptr<const File> file_;
    const FileLayout& layout_;
    std::vector<Tree> trees_;
    std::vector<TraceSet> sets_;
    bool foundStrong_ = false;
    /// These columns could hold waveforms, as far as their values show.
    std::vector<std::string> candidates_;
    bool sawSpectra_ = false;
};

} // namespace

std::vector<TraceSet> findWaveforms(const std::shared_ptr<const File>& file, const FileLayout& layout) {
    return WaveformSearch(file, layout).run();
}

} // namespace mvt::root
