#include "mvt/api/contents.hpp"
#include "mvt/api/controlled.hpp"
#include "mvt/api/options.hpp"
#include "mvt/present/front_end_tables.hpp"
#include "mvt/project/project_calibration.hpp"

namespace mvt::api {
namespace {

/// Errors in the caller's times name this as their source.
constexpr const char* crossingsInMemory = "crossing times";

static_assert(int(EventStatus::Implausible) == int(EstimateStatus::Implausible) &&
              int(EventFlag::Uncalibrated) == int(EstimateFlag::Uncalibrated));

class EventsInMemory final : public EventSink {
public:
    EventsInMemory(Events& events, std::size_t count) : events_(events), count_(count) {
        events_.status.reserve(count);
        events_.flag.reserve(count);
    }

    void write(const EventBlock& /*events*/, const BlockEstimates& estimates) override {
        const auto isKnown = [](double value) { return !std::isnan(value); };
        for (std::size_t i = 0; i < columns.size(); ++i) {
            std::vector<double>& column = events_.*columns.at(i);
            const std::vector<double>& values = estimates.values.at(i);
            const bool isOfShape =
                &column == &events_.decay || &column == &events_.rise || &column == &events_.baseline;
            if (column.empty()) {
                if (isOfShape && std::ranges::none_of(values, isKnown)) {
                    continue;
                }
                column = roomForSamples(count_);
                column.resize(events_.status.size(), notKnown);
            }
            column.insert(column.end(), values.begin(), values.end());
        }
        appendCodes(events_.status, estimates.statuses);
        appendCodes(events_.flag, estimates.flags);
    }

private:
    template <typename Ours, typename Theirs>
    static void appendCodes(std::vector<Ours>& to, const std::vector<Theirs>& codes) {
        to.resize(to.size() + codes.size());
        std::ranges::transform(codes, to.end() - std::ssize(codes),
                               [](Theirs code) { return static_cast<Ours>(code); });
    }

    /// The columns are in the order of EventValue.
    static constexpr std::array columns{&Events::amplitude,   &Events::time,           &Events::decay,
                                        &Events::rise,        &Events::baseline,       &Events::charge,
                                        &Events::peak,        &Events::amplitudeSigma, &Events::timeSigma,
                                        &Events::chargeSigma, &Events::peakSigma};
    static_assert(columns.size() == eventValueNames.size());

    Events& events_;
    std::size_t count_;
};

BoardValue boardValueOf(const Determined& found) { return {found.isKnown() ? found.value : notKnown, found.sigma}; }

ChannelCorrections correctionsOf(const std::string& channel, const BoardCalibration& calibration) {
    const BoardFindings& found = calibration.findings;
    const double gain = std::exp(found.logGain.value);
    const bool gainIsKnown = calibration.gainSource != GainSource::None && found.logGain.isKnown();
    ChannelCorrections corrections{.channel = channel,
                                   .events = calibration.events,
                                   .asDesigned = calibration.asDesigned,
                                   .gain = {gainIsKnown ? gain : notKnown, gain * found.logGain.sigma},
                                   .jitter = calibration.jitter,
                                   .scaleSigma = found.scaleSigma,
                                   .linearitySigma = found.linearitySigma};
    for (const ComparatorFindings& one : found.comparators) {
        corrections.comparators.push_back(
            {boardValueOf(one.offset), boardValueOf(one.skew), boardValueOf(one.fallDelay)});
    }
    return corrections;
}

} // namespace

Events Design::reconstructAll(CrossingsView crossings, const std::string& channel, const Control& control) const {
    TableJob job = contents_->project.tableJob(crossingsInMemory);
    job.arrays = {crossings.rises, crossings.falls};
    job.reading.channel = channel;
    if (crossings.rises.empty() && crossings.falls.empty()) {
        return {};
    }
    return controlled(control, [&](Progress& progress) {
        // Each call works on its own copy of the readouts, so that threads may share the design.
        std::unique_lock lock(contents_->mutex);
        std::optional<ChannelReadouts> readouts = contents_->channelReadouts;
        lock.unlock();
        Events events;
        EventsInMemory sink(events, crossings.rises.size() / job.basis.ladder.size());
        events.warnings = reconstructInto(sink, job, readouts, progress).warnings;
        lock.lock();
        contents_->channelReadouts = std::move(readouts);
        return events;
    });
}

Design Design::calibrated(CrossingsView crossings, const CalibrationOptions& options, const Control& control) const {
    if (!options.line.empty() && options.keepGain) {
        throw Error(Message("The gain is given twice."), Message("Give one or the other."), "--keep-gain");
    }
    return controlled(control, [&](Progress& progress) {
        Project project = withLibrary(contents_->project, progress);
        GainChoice gain{options.keepGain ? GainSource::None : GainSource::Spectrum};
        if (!options.line.empty()) {
            gain = withErrorSource("--line", [&] { return gainFromLine(options.line, project); });
        }
        CalibrationJob job =
            calibrationJob(project, crossingsInMemory, frontEndNamed(options.frontEnd, project.data.unit), gain);
        job.table.arrays = {crossings.rises, crossings.falls};
        job.table.reading.channel = options.channel;
        const TableCalibration result = calibrateTable(job, progress);
        project.board = result.board;
        return Design(std::make_shared<const Contents>(std::move(project), calibrationWarnings(result)));
    });
}

std::vector<ChannelCorrections> Design::corrections() const {
    const Project& project = contents_->project;
    std::vector<ChannelCorrections> all;
    if (project.board && !project.unusedCalibration()) {
        for (const auto& [channel, calibration] : project.board->channels) {
            all.push_back(correctionsOf(channel, calibration));
        }
    }
    return all;
}

} // namespace mvt::api
