#pragma once

#include <cstddef>
#include <vector>

namespace mvt {

/// The widths of the 1024 cells of one DRS4 channel, and the times of the samples that follow from them.
class Drs4Cells {
public:
    static constexpr std::size_t count = 1024;

    /// Takes the widths in seconds as the file states them at byte `position`. Throws if they are no calibration.
    Drs4Cells(std::vector<double> stated, std::size_t position);

    /// In 2048-cell mode a record goes twice round the cells, and each sample in the file is the mean of two.
    [[nodiscard]] std::size_t cellsPerSample() const { return cellsPerSample_; }
    /// So many cells were stated with a width at or below zero.
    [[nodiscard]] std::size_t mended() const { return mended_; }
    /// A board that was never calibrated states its nominal width for every cell.
    [[nodiscard]] bool calibrated() const { return calibrated_; }
    [[nodiscard]] double meanInterval() const { return meanInterval_; }

    /// The times count from the first sample, and rise strictly.
    [[nodiscard]] std::vector<double> sampleTimes(std::size_t triggerCell) const;
    /// Returns the time from the first sample until cell 0 is sampled, which all channels of a board do at once.
    [[nodiscard]] double timeOfCellZero(std::size_t triggerCell) const;

private:
    void mendWidths(double meanWidth);
    [[nodiscard]] double timeOfFirstSample(std::size_t triggerCell) const;

    std::vector<double> widths_;
    std::size_t cellsPerSample_ = 1;
    std::size_t mended_ = 0;
    bool calibrated_ = true;
    double meanInterval_ = 0;
};

} // namespace mvt
