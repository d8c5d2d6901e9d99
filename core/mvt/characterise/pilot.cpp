#include "mvt/characterise/pilot.hpp"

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

PulseList choosingPulses(const Scan& pilot) {
    // This many bring the mean shape's noise far under the 1% at which the gate ends.
    constexpr std::size_t enoughPulses = 300;
    const PulseList training = pilot.halves().training;
    return spreadSample(training.empty() ? pilot.usable() : training, enoughPulses);
}

} // namespace mvt
