#include "mvt/characterise/pilot.hpp"

#include "mvt/characterise/template_fit.hpp"

#include <memory>
#include <numeric>

namespace mvt {
namespace {

/// The halves are told apart by one of the lowest four bits of a record's index, which a run of this length keeps.
constexpr std::size_t runLength = 16;

class RunsOfRecords final : public WaveformSource {
public:
    RunsOfRecords(DataSet data, std::vector<std::size_t> runs) : data_(std::move(data)), runs_(std::move(runs)) {}

    [[nodiscard]] std::vector<ChannelInfo> channels() const override {
        ChannelInfo channel = data_.channel();
        channel.records = runs_.size() * runLength;
        return {channel};
    }
    [[nodiscard]] Record read(std::size_t /*channel*/, std::size_t index) const override {
        return data_.read(runs_.at(index / runLength) * runLength + index % runLength);
    }

private:
    DataSet data_;
    std::vector<std::size_t> runs_;
};

/// The pulses that may choose are training pulses, unless the scan has none.
PulseList choosingPulses(const Scan& scan) {
    const PulseList training = scan.halves().training;
    return training.empty() ? scan.usable() : training;
}

/// Counts as usable every whole pulse that may have been set aside for its fit, and keeps only the records' shapes.
Scan withoutVerdictsOfTheFit(const Scan& scan) {
    Scan lenient{.data = scan.data, .polarity = scan.polarity};
    for (const PulseSummary& pulse : scan.pulses) {
        const bool doubted =
            !pulse.secondEdge && (pulse.status == PulseStatus::FitFailed || pulse.status == PulseStatus::PiledUp);
        lenient.pulses.push_back({.status = doubted && pulse.shape.landmarks ? PulseStatus::Ok : pulse.status,
                                  .kept = pulse.kept,
                                  .shape = pulse.shape});
    }
    return lenient;
}

} // namespace

DataSet pilotRecords(const DataSet& data) {
    // Scanning a set of this size twice is cheaper than choosing from too few of its pulses.
    constexpr std::size_t mostTakenWhole = 1200;
    constexpr std::size_t runs = 24;
    if (data.size() <= mostTakenWhole) {
        return data;
    }
    std::vector<std::size_t> allRuns(data.size() / runLength);
    std::iota(allRuns.begin(), allRuns.end(), 0);
    return {std::make_shared<const RunsOfRecords>(data, spreadSample(allRuns, runs)), data.title()};
}

PilotFindings examinePilot(const Scan& pilot, bool checkModel, Progress& progress) {
    const auto examine = [&](const Scan& scan, bool withCheck) {
        // This many bring the mean shape's noise far under the 1% at which the gate ends.
        constexpr std::size_t enoughPulses = 300;
        const PulseList pulses = spreadSample(choosingPulses(scan), enoughPulses);
        PilotFindings found{.shape = meanShapeOf(pulses, progress)};
        found.measured = templateOf(found.shape);
        if (withCheck && found.measured != nullptr) {
            found.check = checkBiExponential(pulses, *found.measured, found.shape, progress);
        }
        return found;
    };
    const Scan unsorted = withoutVerdictsOfTheFit(pilot);
    // The loss of fewer pulses than this could not move the mean shape, whichever they are.
    constexpr double harmlessLoss = 0.1;
    if (static_cast<double>(choosingPulses(pilot).size()) >=
        (1 - harmlessLoss) * static_cast<double>(choosingPulses(unsorted).size())) {
        return examine(pilot, checkModel);
    }
    const PulseFamily* first = examine(unsorted, false).measured;
    if (first == nullptr) {
        return examine(pilot, checkModel);
    }
    const Scan sorted =
        scanRecords(pilot.data, {.polarity = pilot.polarity, .family = first, .keepEnvelopes = false}, progress);
    return examine(choosingPulses(sorted).empty() ? pilot : sorted, checkModel);
}

} // namespace mvt
