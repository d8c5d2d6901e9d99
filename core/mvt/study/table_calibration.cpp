#include "mvt/study/table_calibration.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/simulate/random.hpp"

#include <set>

namespace mvt {
namespace {

/// More events than this add nothing, since the library has fewer pulses.
constexpr std::size_t mostEventsUsed = 2000;
/// One pass over the table holds about 50 MB of events at four thresholds.
constexpr std::size_t channelsPerPass = 256;
/// A column of event numbers that passes for channels must not take a pass for every few hundred rows.
constexpr std::size_t mostCalibrated = 16384;

/// A fair sample of one channel's events.
struct ChannelSample {
    std::vector<EdgeTimes> events;
    std::size_t seen = 0;

    void offer(std::span<const CrossingPair> edges, Random& random) {
        if (std::ranges::none_of(edges, hasAnyEdge)) {
            return;
        }
        if (++seen <= mostEventsUsed) {
            events.emplace_back(edges.begin(), edges.end());
        } else if (const std::size_t place = random.below(seen); place < mostEventsUsed) {
            events[place].assign(edges.begin(), edges.end());
        }
    }
};

/// Reads the table for the first channels that are not done, and says whether it has others.
bool sampleChannels(const TableJob& job, const std::set<std::string>& done,
                    std::map<std::string, ChannelSample>& samples, std::vector<Message>& warnings, Progress& progress) {
    progress.begin(Message("Reading events"), 0);
    const std::unique_ptr<EventSource> reader = job.openTable();
    Random random(0);
    std::set<std::string> waiting;
    // A channel that is done, or that must wait for another pass, has no sample.
    const auto sampleOf = [&](const std::string& channel) -> ChannelSample* {
        if (done.contains(channel)) {
            return nullptr;
        }
        if (samples.size() < channelsPerPass || samples.contains(channel)) {
            return &samples[channel];
        }
        waiting.insert(channel);
        if (waiting.size() > mostCalibrated) {
            throw Error(Message("The table names over %1 channels.", mostCalibrated),
                        Message("Check its headings, or calibrate it in parts."), job.table.string());
        }
        return nullptr;
    };
    std::array<EventBlock, blocksReadAtOnce> blocks;
    while (const std::size_t filled = reader->read(blocks)) {
        progress.throwIfCancelled();
        for (const EventBlock& block : std::span(blocks).first(filled)) {
            std::vector<ChannelSample*> ofChannel;
            std::ranges::transform(block.channels.names(), std::back_inserter(ofChannel), sampleOf);
            for (std::size_t event = 0; event < block.size(); ++event) {
                if (ChannelSample* sample = ofChannel[block.channels.of(event)]) {
                    sample->offer(block.edgesOf(event), random);
                }
            }
        }
    }
    warnings = reader->warnings();
    return !waiting.empty();
}

struct ChannelOutcome {
    std::optional<BoardCalibration> calibration;
    std::optional<Error> failure;
    std::vector<double> before;
    std::vector<double> after;
};

void addOutcome(TableCalibration& result, CalibratedBoard& board, const std::string& name, ChannelOutcome outcome) {
    if (outcome.failure) {
        result.failed.emplace(name, *outcome.failure);
        return;
    }
    if (result.calibrated.empty()) {
        result.before = result.after = emptySpectrumFor(outcome.after);
    }
    std::ranges::for_each(outcome.before, [&](double charge) { result.before.add(charge); });
    std::ranges::for_each(outcome.after, [&](double charge) { result.after.add(charge); });
    result.calibrated.push_back(name);
    board.channels.insert_or_assign(name, std::move(*outcome.calibration));
}

void requireAnyCalibrated(const TableCalibration& result, const std::string& file) {
    if (!result.calibrated.empty()) {
        return;
    }
    if (result.failed.empty()) {
        throw Error(Message("The table holds no events."), Message("Choose a table with one row per event."), file);
    }
    const auto& [name, error] = *result.failed.begin();
    throw Error(result.failed.size() == 1 ? error.cause()
                                          : Message("None of the %1 channels can be calibrated. On \"%2\": %3",
                                                    result.failed.size(), name, error.cause()),
                error.remedy(), file);
}

/// Keeps the earlier corrections of channels that this table does not have, if they were made in the same way.
void keepEarlier(CalibratedBoard& board, const CalibratedBoard& earlier, TableCalibration& result) {
    if (board.channels.contains("") && earlier.channels.size() == 1) {
        return;
    }
    const std::size_t fresh = board.channels.size();
    const auto isOther = [&](const auto& entry) { return !board.channels.contains(entry.first); };
    const auto others = std::ranges::count_if(earlier.channels, isOther);
    if (earlier.model == board.model && !board.channels.contains("") && !earlier.channels.contains("")) {
        board.channels.insert(earlier.channels.begin(), earlier.channels.end());
    }
    if (others > 0) {
        result.warnings.push_back(
            board.channels.size() > fresh
                ? Message("The earlier corrections of %1 other channels are kept.", others)
                : Message("The earlier corrections of %1 other channels are dropped, since they were "
                          "made for another front end or without channel names.",
                          others));
    }
}

} // namespace

TableCalibration calibrateTable(const CalibrationJob& job, Progress& progress) {
    const ReadoutBasis& basis = job.table.basis;
    if (job.model.bandwidth != basis.library->bandwidth()) {
        throw Error(Message("The project's pulses were stored for another bandwidth of the front end."),
                    Message("Run the study with this front end, or leave its bandwidth as the project has it."));
    }
    const LibraryTrainer trainer = basis.trainerFor(job.model);
    const BoardReadout uncalibrated = basis.uncalibrated();
    CalibratedBoard board{basis.ladder, job.model};
    TableCalibration result{.unit = job.table.unit, .simulated = job.table.simulated};
    std::set<std::string> done;
    for (bool more = true; more;) {
        std::map<std::string, ChannelSample> samples;
        more = sampleChannels(job.table, done, samples, result.warnings, progress);
        std::vector<std::string> names;
        std::ranges::transform(samples, std::back_inserter(names), [](const auto& entry) { return entry.first; });
        std::vector<ChannelOutcome> outcomes(names.size());
        progress.begin(Message("Calibrating"), names.size());
        forEachIndex(names.size(), progress, [&](std::size_t i) {
            const std::vector<EdgeTimes>& events = samples.at(names[i]).events;
            try {
                const BoardCalibration& found =
                    outcomes[i].calibration.emplace(calibrateBoard(trainer, basis.ladder, events, job.gain, progress));
                outcomes[i].before = chargesOf(events, uncalibrated);
                outcomes[i].after = chargesOf(events, found.readout(trainer, Target::Charge));
            } catch (const Error& error) {
                outcomes[i].failure = error;
            }
        });
        for (std::size_t i = 0; i < names.size(); ++i) {
            addOutcome(result, board, names[i], std::move(outcomes[i]));
        }
        done.insert(names.begin(), names.end());
    }
    requireAnyCalibrated(result, job.table.table.string());
    if (basis.calibration) {
        keepEarlier(board, *basis.calibration, result);
    }
    result.board = std::make_shared<const CalibratedBoard>(std::move(board));
    return result;
}

} // namespace mvt
