#include "mvt/io/text/table_orientation.hpp"

#include "mvt/io/limits.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// The content decides only if one direction is clearly a curve and the other clearly is not.
constexpr double leastCurveSmoothness = 0.75;
constexpr double mostNoiseSmoothness = 0.55;
/// A profile whose squared spread is below this share of its squared mean is constant but for rounding.
constexpr double constantProfileSpread = 1e-20;

/// Returns nearly 1 for a curve, nearly 0 for values in random order, and 0 for a constant.
double smoothness(const std::vector<double>& profile) {
    const double centre = mean(profile);
    double steps = 0;
    double spread = 0;
    for (std::size_t i = 0; i < profile.size(); ++i) {
        steps += i > 0 ? square(profile[i] - profile[i - 1]) : 0;
        spread += square(profile[i] - centre);
    }
    return spread > constantProfileSpread * square(centre) ? 1 - steps / (2 * spread) : 0;
}

/// Picks up to a few hundred rows, evenly spread over the table, so that a large one is not parsed whole.
std::vector<TextPosition> spreadRows(const TablePlan& plan) {
    constexpr std::size_t most = 256;
    std::vector<TextPosition> kept;
    TableReader rows = plan.readerAt(plan.firstRow);
    for (std::size_t stride = 1; rows.next(); rows.skip(stride - 1)) {
        kept.push_back(rows.position());
        if (kept.size() > most) {
            std::size_t place = 0;
            std::erase_if(kept, [&](const TextPosition&) { return place++ % 2 != 0; });
            stride *= 2;
        }
    }
    return kept;
}

} // namespace

// The mean of all pulses is a smooth curve, while the mean level jumps at random from one pulse to the next.
std::optional<PulsesIn> orientationByContent(const TablePlan& plan, std::size_t firstColumn) {
    std::vector<double> rowMeans;
    std::vector<double> columnSums;
    std::vector<double> columnCounts;
    std::size_t widthBefore = SIZE_MAX;
    for (const TextPosition& position : spreadRows(plan)) {
        TableReader row = plan.readerAt(position, fewRowsBytes);
        const std::vector<double> values = row.next() ? row.numbers(firstColumn) : std::vector<double>();
        // Columns can end early, but none begins late.
        if (values.size() > widthBefore && values.size() >= shortestPulse && rowMeans.size() < shortestPulse) {
            return PulsesIn::Rows;
        }
        widthBefore = values.size();
        columnSums.resize(std::max(columnSums.size(), values.size()));
        columnCounts.resize(columnSums.size());
        double sum = 0;
        for (std::size_t column = 0; column < values.size(); ++column) {
            if (std::isfinite(values[column])) {
                sum += values[column];
                columnSums[column] += values[column];
                ++columnCounts[column];
            }
        }
        rowMeans.push_back(sum / static_cast<double>(std::max<std::size_t>(values.size(), 1)));
    }
    if (std::min(rowMeans.size(), columnSums.size()) < shortestPulse) {
        return columnSums.size() >= rowMeans.size() ? PulsesIn::Rows : PulsesIn::Columns;
    }
    std::ranges::transform(columnSums, columnCounts, columnSums.begin(),
                           [](double sum, double count) { return sum / std::max(count, 1.0); });
    const double alongRows = smoothness(columnSums);
    const double alongColumns = smoothness(rowMeans);
    if (std::max(alongRows, alongColumns) < leastCurveSmoothness ||
        std::min(alongRows, alongColumns) > mostNoiseSmoothness) {
        return std::nullopt;
    }
    return alongRows > alongColumns ? PulsesIn::Rows : PulsesIn::Columns;
}

} // namespace mvt
