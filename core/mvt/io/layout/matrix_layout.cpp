#include "mvt/io/layout/matrix_layout.hpp"

#include "mvt/io/layout/matrix_direction.hpp"
#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/layout/trace_labels.hpp"
#include "mvt/io/option_hint.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace mvt {
namespace {

/// Labels are judged by this many traces, which is plenty for a majority and for a rise.
constexpr std::size_t tracesForLabels = 64;
/// Most oscilloscopes have this many channels, and write them beside a column of seconds without headings.
constexpr std::size_t channelsOfUsualScope = 4;
/// Baselines that lie this many steps of the noise apart are not those of one channel.
constexpr double stepsBetweenBaselines = 20;
/// A baseline is judged by so few samples that hardly any pulse has begun.
constexpr std::size_t samplesOfBaseline = 8;
/// The time axes of one table are of one instrument, and so of one step but for rounding.
constexpr double timeAxesMismatch = 0.01;

class MatrixJudge {
public:
    MatrixJudge(const NumberMatrix& matrix, const FileLayout& stated, const LayoutHints& hints, MatrixLayout& layout)
        : matrix_(matrix), stated_(stated), hints_(hints), layout_(layout),
          sample_(matrix, layout.skippedRows, columnsWithoutSamples(layout)) {}

    void run() {
        const std::optional<PulsesIn> stated = statedDirection(stated_);
        const std::optional<PulsesIn> given = stated ? stated : hints_.known;
        layout_.traces = given ? *given : guessDirection(sample_, hints_);
        const TraceLabels labels = findLabels();
        leading_ = labels.leading;
        findTimes();
        skipLabels(labels);
        tellPulsesFromChannels();
        if (stated && matrix_.countIsKnown && evidentDirection(sample_) == otherWay(*stated)) {
            note(
                inRows()
                    ? Message("Each row is read as a trace, as stated, but the values look as if each column were one.")
                    : Message(
                          "Each column is read as a trace, as stated, but the values look as if each row were one."),
                inRows() ? "--pulses-in columns" : "--pulses-in rows");
        }
        noteDirection(!given && times().empty() && layout_.traces != hints_.usual);
    }

private:
    static IndexSet columnsWithoutSamples(const MatrixLayout& layout) {
        IndexSet columns = layout.skippedColumns;
        columns.add(layout.channelColumns);
        return columns;
    }

    [[nodiscard]] bool inRows() const { return layout_.traces == PulsesIn::Rows; }
    [[nodiscard]] IndexSet& times() const { return inRows() ? layout_.timeRows : layout_.timeColumns; }
    [[nodiscard]] IndexSet& skippedTraces() const { return inRows() ? layout_.skippedRows : layout_.skippedColumns; }
    [[nodiscard]] std::size_t inMatrix(std::size_t trace) const { return sample_.inMatrix(layout_.traces, trace); }

    [[nodiscard]] std::vector<double> samplesOf(std::size_t trace, std::size_t from) const {
        std::vector<double> values = sample_.beginning(layout_.traces, trace);
        values.erase(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(std::min(from, values.size())));
        return values;
    }

    void note(const Message& guess, std::string_view options) const {
        layout_.notes.push_back(withOptionHint(guess, options));
    }

    /// One long trace that is cut into records has a label before each of them, or before none.
    [[nodiscard]] TraceLabels findLabels() const {
        const std::optional<IndexSet>& stated = inRows() ? stated_.skippedColumns : stated_.skippedRows;
        if (stated || (!inRows() && (stated_.recordLength || !hints_.timeColumns.empty())) ||
            (stated_.recordLength && sample_.count(layout_.traces, 2) == 1)) {
            return {};
        }
        std::vector<std::size_t> chosen;
        std::vector<std::vector<double>> traces;
        for (std::size_t trace = 0; trace < std::min(sample_.countAtHand(layout_.traces), tracesForLabels); ++trace) {
            std::vector<double> values = sample_.beginning(layout_.traces, trace);
            if (!holdsTimes(std::span(values).subspan(std::min(mostLabels, values.size() / 4)))) {
                chosen.push_back(trace);
                traces.push_back(std::move(values));
            }
        }
        TraceLabels labels = findTraceLabels(traces);
        // The beginning of a trace does not show how far its samples reach, so a find must be confirmed on all of it.
        if (!sample_.areLines(layout_.traces) && (matrix_.countIsKnown || labels.leading > 0)) {
            std::ranges::transform(chosen, traces.begin(),
                                   [&](std::size_t trace) { return sample_.outline(layout_.traces, trace); });
            labels = findTraceLabels(traces);
        }
        labels.trailing = sample_.endsAreSeen(layout_.traces) ? labels.trailing : 0;
        return labels;
    }

    [[nodiscard]] bool hasEmptyCorner(std::size_t trace) const {
        if (trace > 0 || leading_ > 0) {
            return false;
        }
        const std::vector<double> values = samplesOf(0, 0);
        return !values.empty() && std::isnan(values.front());
    }

    struct TimeTrace {
        std::size_t trace;
        TimeAxis axis;
    };

    [[nodiscard]] std::vector<TimeTrace> tracesThatRise() const {
        const std::size_t atHand = sample_.countAtHand(layout_.traces);
        std::vector<TimeTrace> found;
        const auto examine = [&](std::size_t trace) {
            // The corner of a table with labels along one edge and times along the other may be empty.
            const std::vector<double> values = samplesOf(trace, leading_ + (hasEmptyCorner(trace) ? 1 : 0));
            // Three even steps show the first column of a tiny table to be its times, and no other.
            if (holdsTimes(values) && ((trace == 0 && !inRows()) || values.size() >= TimeAxis::convincingCount)) {
                found.push_back({trace, leadingAxis(values)});
            }
        };
        for (std::size_t trace = 0; trace < atHand; ++trace) {
            examine(trace);
        }
        // Among many pulses, one may begin on the tail of another, and rise unevenly for as long as its beginning is
        // seen.
        std::erase_if(found, [&](const TimeTrace& one) {
            if (!one.axis.uneven() || atHand <= shortestPulse) {
                return false;
            }
            const std::vector<double> outline = sample_.outline(layout_.traces, one.trace);
            return !std::ranges::is_sorted(finiteValues(std::span(outline).subspan(leading_)));
        });
        if (found.size() == atHand) {
            const bool timesAndRamp =
                atHand == 2 || (atHand > 2 && !inRows() && !hints_.usual && atHand < shortestPulse);
            found.resize(timesAndRamp ? 1 : 0);
        } else if (const std::size_t all = found.empty() ? sample_.count(layout_.traces) : 0; all > atHand) {
            examine(all - 1);
        }
        return found;
    }

    /// Of several traces that rise, one may count the samples, and another may be the flank of a noiseless signal.
    void keepTrueTimes(std::vector<TimeTrace>& found) const {
        const auto counts = [](const TimeTrace& one) { return one.axis.countsByOne(); };
        const auto isClock = [](const TimeTrace& one) { return !one.axis.countsByOne() && !one.axis.uneven(); };
        const auto clock = std::ranges::find_if(found, isClock);
        const auto model = clock != found.end() ? clock : std::ranges::find_if_not(found, counts);
        if (model == found.end() ||
            (clock == found.end() && counts(found.front()) && found.size() >= sample_.countAtHand(layout_.traces))) {
            return;
        }
        const double step = model->axis.meanStep();
        const double mismatch = model->axis.uneven() ? TimeAxis::roundingSpread : timeAxesMismatch;
        std::erase_if(found, [&](const TimeTrace& one) {
            if (counts(one) && !(inRows() ? stated_.skippedRows : stated_.skippedColumns)) {
                skippedTraces().add(inMatrix(one.trace));
            }
            return counts(one) || std::abs(one.axis.meanStep() / step - 1) > mismatch;
        });
    }

    void findTimes() {
        if (const std::optional<IndexSet>& stated = inRows() ? stated_.timeRows : stated_.timeColumns) {
            times() = *stated;
            return;
        }
        if (!inRows() && !hints_.timeColumns.empty()) {
            times() = hints_.timeColumns;
            return;
        }
        std::vector<TimeTrace> found = tracesThatRise();
        keepTrueTimes(found);
        for (const TimeTrace& one : found) {
            times().add(inMatrix(one.trace));
        }
        if (found.size() > 1 && sample_.areLines(layout_.traces)) {
            continuePattern(found);
        }
        // What has no time is no sample, and what has one is a sample, however wild.
        if (!found.empty() && hasEmptyCorner(found.front().trace)) {
            leading_ = 1;
        } else if (!found.empty() && leading_ > 0) {
            const std::vector<double> whole = samplesOf(found.front().trace, 0);
            leading_ = holdsTimes(whole) && leadingAxis(whole).stepSpread() <=
                                                found.front().axis.stepSpread() + TimeAxis::roundingSpread
                           ? 0
                           : leading_;
        }
    }

    /// Times that come before each trace do so in the lines that were not looked at, too.
    void continuePattern(const std::vector<TimeTrace>& found) const {
        const std::size_t period = found[1].trace - found[0].trace;
        const auto breaks = [&](const TimeTrace& one, const TimeTrace& next) {
            return next.trace - one.trace != period;
        };
        if (std::ranges::adjacent_find(found, breaks) != found.end()) {
            return;
        }
        const std::size_t all = sample_.count(layout_.traces);
        for (std::size_t trace = found.back().trace + period; trace < all; trace += period) {
            times().add(inMatrix(trace));
        }
        if (period > 2 && !stated_.pulsesIn) {
            note(Message("Several traces follow each set of times. All are read as pulses of one channel; leave out "
                         "those of other channels."),
                 inRows() ? "--skip-rows" : "--skip-columns");
        }
    }

    void skipLabels(const TraceLabels& found) const {
        const PulsesIn places = otherWay(layout_.traces);
        IndexSet labels;
        for (std::size_t place = 0; place < leading_; ++place) {
            labels.add(sample_.inMatrix(places, place));
            noteChannelNumbers(place);
        }
        for (std::size_t back = 1; back <= found.trailing; ++back) {
            labels.add(sample_.inMatrix(places, sample_.count(places) - back));
        }
        const auto shown = [&](const IndexSet& set) {
            return (!inRows() && matrix_.shownRows ? matrix_.shownRows(set) : set).text();
        };
        const std::string option = inRows() ? "--skip-columns" : "--skip-rows";
        if (!labels.empty()) {
            note(inRows() ? Message("Column %1 holds labels of the pulses, such as time stamps, and is left out.",
                                    shown(labels))
                          : Message("Row %1 holds labels of the pulses, such as time stamps, and is left out.",
                                    shown(labels)),
                 option + " none keeps it");
        }
        if (found.firstSampleDoubtful && leading_ == found.leading && times().empty()) {
            IndexSet doubtful;
            doubtful.add(sample_.inMatrix(places, leading_));
            const std::string first = shown(doubtful);
            doubtful.add(labels);
            note(inRows() ? Message("Column %1 stands out from the samples. Leave it out if it holds labels.", first)
                          : Message("Row %1 stands out from the samples. Leave it out if it holds labels.", first),
                 option + ' ' + shown(doubtful));
        }
        (inRows() ? layout_.skippedColumns : layout_.skippedRows).add(labels);
    }

    /// A label that keeps returning to a few small numbers may tell that the pulses are of several channels.
    void noteChannelNumbers(std::size_t place) const {
        if (!inRows() || stated_.channelColumns || !layout_.channelColumns.empty()) {
            return;
        }
        const std::vector<double> values = sample_.beginning(PulsesIn::Columns, place);
        const auto isChannel = [](double value) {
            return value >= 0 && value < maxChannels && value == std::floor(value);
        };
        if (std::ranges::all_of(values, isChannel) && !std::ranges::is_sorted(values) &&
            4 * std::set(values.begin(), values.end()).size() <= values.size()) {
            const std::size_t column = sample_.inMatrix(PulsesIn::Columns, place) + 1;
            note(Message("Column %1 may give each pulse's channel. Unless that is stated, all are read as one channel.",
                         column),
                 "--channel-columns " + std::to_string(column));
        }
    }

    /// Returns the traces of samples, or none if they are too many to be the channels of one trigger.
    [[nodiscard]] std::vector<std::size_t> fewTraces() const {
        const std::size_t all = sample_.count(layout_.traces, 2 * mostUnnamedChannels + 2);
        std::vector<std::size_t> traces;
        for (std::size_t trace = 0; trace < all && traces.size() <= mostUnnamedChannels; ++trace) {
            if (!times().contains(inMatrix(trace)) && !skippedTraces().contains(inMatrix(trace))) {
                traces.push_back(trace);
            }
        }
        return traces.size() <= mostUnnamedChannels ? traces : std::vector<std::size_t>();
    }

    [[nodiscard]] bool baselinesDiffer(const std::vector<std::size_t>& traces) const {
        std::vector<double> baselines;
        std::vector<double> steps;
        for (const std::size_t trace : traces) {
            std::vector<double> values = finiteValues(samplesOf(trace, leading_));
            if (values.size() < shortestPulse) {
                return false;
            }
            values.resize(samplesOfBaseline);
            for (std::size_t i = 1; i < values.size(); ++i) {
                steps.push_back(std::abs(values[i] - values[i - 1]));
            }
            baselines.push_back(median(std::move(values)));
        }
        const auto [lowest, highest] = std::ranges::minmax(baselines);
        return mean(steps) > 0 && highest - lowest > stepsBetweenBaselines * mean(steps);
    }

    [[nodiscard]] bool isScopeExport(const std::vector<std::size_t>& traces) const {
        if (times().empty() || traces.size() > channelsOfUsualScope) {
            return false;
        }
        const std::size_t clock = sample_.inSample(layout_.traces, times().bound() - 1);
        return leadingAxis(samplesOf(clock, leading_)).meanStep() < longestBareInterval &&
               std::ranges::any_of(finiteValues(samplesOf(traces.front(), leading_)),
                                   [](double value) { return value != std::floor(value); });
    }

    void tellPulsesFromChannels() {
        if (stated_.pulsesIn || stated_.channelsIn) {
            layout_.tracesAreChannels = stated_.channelsIn.has_value();
            return;
        }
        if (hints_.tracesAreNamed || !layout_.channelColumns.empty()) {
            return;
        }
        const std::vector<std::size_t> traces = fewTraces();
        couldBeChannels_ = traces.size() > 1;
        layout_.tracesAreChannels =
            couldBeChannels_ && (stated_.amongMany || isScopeExport(traces) || baselinesDiffer(traces));
    }

    void noteDirection(bool guessed) const {
        const std::string own = inRows() ? "rows" : "columns";
        if (couldBeChannels_ && *layout_.tracesAreChannels) {
            note(inRows() ? Message("Each row is read as a channel, not as a pulse.")
                          : Message("Each column is read as a channel, not as a pulse."),
                 "--pulses-in " + own + " changes that");
        } else if (couldBeChannels_ || (guessed && sample_.count(layout_.traces, 2) > 1)) {
            note(inRows() ? Message("Each row is read as a pulse.") : Message("Each column is read as a pulse."),
                 (couldBeChannels_ ? "--channels-in " + own
                                   : std::string("--pulses-in ") + (inRows() ? "columns" : "rows")) +
                     " changes that");
        }
    }

    const NumberMatrix& matrix_;
    const FileLayout& stated_;
    const LayoutHints& hints_;
    MatrixLayout& layout_;
    MatrixSample sample_;
    /// This many values at the start of each trace are labels.
    std::size_t leading_ = 0;
    bool couldBeChannels_ = false;
};

} // namespace

MatrixLayout analyseMatrix(const NumberMatrix& matrix, const FileLayout& stated, const LayoutHints& hints) {
    MatrixLayout layout;
    layout.skippedRows = stated.skippedRows.value_or(IndexSet());
    layout.skippedColumns = stated.skippedColumns.value_or(hints.labelColumns);
    layout.channelColumns = stated.channelColumns.value_or(IndexSet());
    MatrixJudge(matrix, stated, hints, layout).run();
    if (layout.traces == PulsesIn::Rows && !stated.skippedColumns) {
        layout.skippedColumns.add(hints.timeColumns);
    }
    return layout;
}

std::size_t timesOfTrace(std::size_t trace, std::span<const std::size_t> timeTraces, std::size_t firstTraceOfSamples) {
    const auto following = static_cast<std::size_t>(std::ranges::lower_bound(timeTraces, trace) - timeTraces.begin());
    return firstTraceOfSamples < timeTraces.front() ? std::min(following, timeTraces.size() - 1) : following - 1;
}

} // namespace mvt
