#include "mvt/io/digitisers/drs4_cells.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/statistics.hpp"
#include "mvt/base/units.hpp"

#include <algorithm>
#include <numeric>

namespace mvt {
namespace {

/// The chip samples at gigahertz rates, so a cell this wide shows a broken calibration.
constexpr double widestDrs4Cell = 1000_ns;
/// The narrowest true cells have a twentieth of the mean width, and the noise of a calibration can take some of those
/// below zero. More such cells than this, or one further below zero than this many mean widths, are no noise.
constexpr std::size_t mostMendedCells = Drs4Cells::count / 16;
constexpr double deepestMendedWidth = 2;
/// A mended cell gets this share of the mean width, which is less than any true cell has.
constexpr double mendedWidth = 0.01;

bool repeatsAfter(const std::vector<double>& widths, std::ptrdiff_t period) {
    return std::equal(widths.begin() + period, widths.end(), widths.begin());
}

} // namespace

Drs4Cells::Drs4Cells(std::vector<double> stated, std::size_t position)
    : widths_(std::move(stated)), calibrated_(!repeatsAfter(widths_, 1)) {
    // In 2048-cell mode DRSOsc states the mean width of each pair of cells, for both rounds. Widths that repeat sooner
    // still were not measured, and show nothing.
    if (repeatsAfter(widths_, count / 2) && !repeatsAfter(widths_, count / 4)) {
        cellsPerSample_ = 2;
        for (std::size_t cell = count; cell-- > 0;) {
            widths_[cell] = widths_[cell / 2];
        }
    }
    const double meanWidth = mean(widths_);
    mended_ = static_cast<std::size_t>(std::ranges::count_if(widths_, [](double width) { return width <= 0; }));
    const auto credible = [&](double width) {
        return width > -deepestMendedWidth * meanWidth && width < widestDrs4Cell;
    };
    if (!(meanWidth > 0) || mended_ > mostMendedCells || !std::ranges::all_of(widths_, credible)) {
        throw Error(Message("The time calibration holds a cell width that is not a positive time."),
                    Message("Run the board's timing calibration and record again."), {}, Message("byte %1", position));
    }
    meanInterval_ = meanWidth * static_cast<double>(cellsPerSample_);
    if (mended_ > 0) {
        mendWidths(meanWidth);
    }
}

// What a cell gains, the next ones give up, so that all later samples keep their calibrated times.
void Drs4Cells::mendWidths(double meanWidth) {
    double owed = 0;
    for (std::size_t step = 0; step < 2 * count; ++step) {
        double& width = widths_[step % count];
        const double wanted = width - owed;
        width = wanted > 0 && owed == 0 ? wanted : std::max(wanted, mendedWidth * meanWidth);
        owed = width - wanted;
    }
}

double Drs4Cells::timeOfFirstSample(std::size_t triggerCell) const {
    return cellsPerSample_ == 1 ? 0 : widths_[triggerCell % count] / 2;
}

// The samples are already in time order; only the widths are rotated.
std::vector<double> Drs4Cells::sampleTimes(std::size_t triggerCell) const {
    std::vector<double> times(count);
    const double first = timeOfFirstSample(triggerCell);
    double cellStart = 0;
    for (std::size_t i = 0, cell = triggerCell; i < count; ++i) {
        times[i] = cellStart + timeOfFirstSample(cell) - first;
        for (const std::size_t end = cell + cellsPerSample_; cell < end; ++cell) {
            cellStart += widths_[cell % count];
        }
    }
    return times;
}

double Drs4Cells::timeOfCellZero(std::size_t triggerCell) const {
    const auto cell = static_cast<std::ptrdiff_t>(triggerCell % count);
    return (cell == 0 ? 0 : std::accumulate(widths_.begin() + cell, widths_.end(), 0.0)) -
           timeOfFirstSample(triggerCell);
}

} // namespace mvt
