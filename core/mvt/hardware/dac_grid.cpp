#include "mvt/hardware/dac_grid.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/io/option_hint.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mvt {

DacGrid::DacGrid(const HardwareProfile& profile, std::size_t position, Polarity recorded, Unit unit)
    : part_(profile.part), chip_(position / profile.inputsPerDac), highestCode_(profile.highestCode()),
      codeStep_(std::ldexp(profile.fullScale, -static_cast<int>(profile.bits))), lowest_(profile.lowest) {
    if (unit != Unit::Volt) {
        throw Error(Message("The levels are in ADC counts, and a DAC needs volts."),
                    Message("Open the data with its volts per count, or choose no DAC."));
    }
    const Wiring& board = profile.wiring;
    const Wiring own = position < profile.inputs.size() ? profile.inputs[position].wiring : Wiring();
    slope_ = sign(profile.polarity.value_or(recorded)) * own.gain.value_or(board.gain.value_or(1));
    offset_ = own.offset.value_or(board.offset.value_or(0));
    comparatorOffsets_ = own.comparatorOffsets.empty() ? board.comparatorOffsets : own.comparatorOffsets;
    channels_ = own.channelMap;
    if (channels_.empty()) {
        const std::size_t run = profile.channels / profile.inputsPerDac;
        channels_ = board.channelMap;
        if (channels_.empty()) {
            channels_.resize(run);
            std::iota(channels_.begin(), channels_.end(), 0);
        }
        for (std::size_t& channel : channels_) {
            channel += position % profile.inputsPerDac * run;
        }
    }
}

std::size_t DacGrid::capacity() const {
    return std::min(
        {channels_.size(), comparatorOffsets_.empty() ? maxThresholds : comparatorOffsets_.size(), maxThresholds});
}

double DacGrid::voltsFor(double level, std::size_t threshold) const {
    return offset_ + slope_ * level + (threshold < comparatorOffsets_.size() ? comparatorOffsets_[threshold] : 0);
}

double DacGrid::nearestCode(double level, std::size_t threshold) const {
    return std::floor((voltsFor(level, threshold) - lowest_) / codeStep_ + 0.5);
}

double DacGrid::levelOf(DacCode code, std::size_t threshold) const {
    return (voltsOf(code) - voltsFor(0, threshold)) / slope_ + 0.0; // Adding zero turns -0 into 0.
}

DacCode DacGrid::codeOf(double level, std::size_t threshold) const {
    const double code = nearestCode(level, threshold);
    if (code >= 0 && code <= highestCode_) {
        return static_cast<DacCode>(code);
    }
    const auto shown = [](double volts) { return formatQuantity(volts, Unit::Volt, 5); };
    const double needed = voltsFor(level, threshold);
    if (code < 0 && lowest_ == 0 && offset_ == 0) {
        throw Error(Message("Threshold %1 needs a negative level, %2, and the %3 is unipolar.", threshold + 1,
                            shown(needed), part_),
                    withOptionHint(Message("Give the front end's offset, or a profile with positive polarity if the "
                                           "front end inverts the pulses."),
                                   "--dac-offset, --comparator-polarity positive"));
    }
    throw Error(Message("Threshold %1 needs %2, which is out of the range of the %3: %4 to %5.", threshold + 1,
                        shown(needed), part_, shown(voltsOf(0)), shown(voltsOf(highestCode_))),
                Message("Move the threshold, or check the full scale, the gain and the offset."));
}

double DacGrid::snapped(double level, std::size_t threshold) const {
    return levelOf(static_cast<DacCode>(std::clamp<double>(nearestCode(level, threshold), 0, highestCode_)), threshold);
}

std::array<double, 2> DacGrid::reach(std::size_t thresholds) const {
    std::array ends{-infinity, infinity};
    for (std::size_t i = 0; i < thresholds; ++i) {
        ends = {std::max(ends[0], snapped(-infinity, i)), std::min(ends[1], snapped(infinity, i))};
    }
    return ends;
}

void DacGrid::requireRoomFor(std::size_t thresholds) const {
    if (thresholds > channels_.size()) {
        throw Error(Message("There are %1 thresholds, but only %2 DAC channels for them on the %3.", thresholds,
                            channels_.size(), part_),
                    Message("Use fewer thresholds, a longer channel map, or a DAC with more channels."));
    }
    if (thresholds > capacity()) {
        throw Error(Message("There are %1 thresholds, but offsets for only %2 comparators.", thresholds, capacity()),
                    Message("Give an offset for each."));
    }
}

std::vector<DacCode> DacGrid::codesOf(const Ladder& ladder) const {
    requireRoomFor(ladder.size());
    std::vector<DacCode> codes;
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        codes.push_back(codeOf(ladder[i], i));
        // Comparators with other offsets may share a code and still differ in level, or the other way round.
        if (i > 0 && levelOf(codes[i], i) <= levelOf(codes[i - 1], i - 1)) {
            throw Error(
                codes[i] == codes[i - 1] ? Message("Thresholds %1 and %2 fall on one code, %3.", i, i + 1, codes[i])
                                         : Message("Once rounded, threshold %1 is not below threshold %2.", i, i + 1),
                Message("Move them at least %1 apart, or use a finer DAC.", formatQuantity(step(), Unit::Volt, 3)));
        }
    }
    return codes;
}

Ladder DacGrid::rounded(const Ladder& ladder) const {
    std::vector<double> levels;
    for (const DacCode code : codesOf(ladder)) {
        levels.push_back(levelOf(code, levels.size()));
    }
    return Ladder(std::move(levels));
}

} // namespace mvt
