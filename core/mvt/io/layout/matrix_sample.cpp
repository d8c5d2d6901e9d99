#include "mvt/io/layout/matrix_sample.hpp"

#include "mvt/io/layout/trace_labels.hpp"

#include <algorithm>
#include <bit>

namespace mvt {
namespace {

/// This many lines show the labels at the head of each column, and enough of the samples below them.
constexpr std::size_t mostOpeningLines = 64;
/// Long lines are read in smaller numbers, which bounds the time and the memory that opening a file takes.
constexpr std::size_t mostSampledValues = std::size_t{1} << 20U;
constexpr std::size_t fewestPairsOfLines = 12;
constexpr std::size_t mostPairsOfLines = 128;

} // namespace

MatrixSample::MatrixSample(const NumberMatrix& matrix, const IndexSet& skippedRows, const IndexSet& skippedColumns)
    : matrix_(matrix), skippedLines_(areLines(PulsesIn::Rows) ? skippedRows : skippedColumns),
      skippedPlaces_(areLines(PulsesIn::Rows) ? skippedColumns : skippedRows) {
    for (std::size_t values = 0; opening_.size() < mostOpeningLines && values < mostSampledValues;) {
        std::vector<double> whole = matrix_.line(skippedLines_.nthOutside(opening_.size()));
        if (whole.empty()) {
            openingIsAll_ = true;
            break;
        }
        whole.resize(std::min(whole.size(), mostValuesJudged));
        values += whole.size();
        skippedPlaces_.eraseFrom(whole);
        width_ = std::max(width_, whole.size());
        opening_.push_back(std::move(whole));
    }
}

std::vector<double> MatrixSample::line(std::size_t index) const {
    if (index < opening_.size()) {
        return opening_[index];
    }
    std::vector<double> values = matrix_.line(skippedLines_.nthOutside(index));
    values.resize(std::min(values.size(), mostValuesJudged));
    skippedPlaces_.eraseFrom(values);
    return values;
}

std::size_t MatrixSample::count(PulsesIn traces, std::size_t enough) const {
    if (!areLines(traces) || openingIsAll_ || opening_.size() >= enough) {
        return countAtHand(traces);
    }
    const std::size_t lines = matrix_.lineCount();
    return lines - skippedLines_.countBelow(lines);
}

std::vector<double> MatrixSample::beginning(PulsesIn traces, std::size_t index) const {
    if (areLines(traces)) {
        return line(index);
    }
    std::vector<double> values(opening_.size());
    std::ranges::transform(opening_, values.begin(), [&](const std::vector<double>& held) {
        return index < held.size() ? held[index] : noValue;
    });
    return values;
}

std::vector<double> MatrixSample::outline(PulsesIn traces, std::size_t index) const {
    std::vector<double> values = beginning(traces, index);
    if (areLines(traces) || openingIsAll_) {
        return values;
    }
    const auto append = [&](const std::vector<double>& held) {
        values.push_back(index < held.size() ? held[index] : noValue);
    };
    const std::size_t end = count(matrix_.linesAre) - ending().size();
    for (const Line& sampled : spread()) {
        if (sampled.index >= opening_.size() && sampled.index < end) {
            append(sampled.values);
        }
    }
    std::ranges::for_each(ending(), append);
    return values;
}

bool MatrixSample::endsAreSeen(PulsesIn traces) const {
    return areLines(traces) ? width_ + skippedPlaces_.countBelow(mostValuesJudged) < mostValuesJudged
                            : matrix_.countIsKnown;
}

const std::vector<MatrixSample::Line>& MatrixSample::spread() const {
    if (!spread_) {
        const std::size_t lines = count(matrix_.linesAre);
        const std::size_t margin = std::min(mostLabels, lines / 4);
        const std::size_t pairs =
            std::clamp(mostSampledValues / (2 * width_ + 1), fewestPairsOfLines, mostPairsOfLines);
        // Text keeps the places of the lines at multiples of a power of two, and finds these without a search.
        const std::size_t stride = std::bit_ceil(std::max<std::size_t>(lines / pairs, 2));
        spread_.emplace();
        for (std::size_t index = 0; index + 1 + margin < lines; index += stride) {
            if (index >= margin) {
                spread_->push_back({index, line(index)});
                spread_->push_back({index + 1, line(index + 1)});
            }
        }
    }
    return *spread_;
}

const std::vector<std::vector<double>>& MatrixSample::ending() const {
    if (!ending_) {
        ending_.emplace();
        const std::size_t lines = matrix_.countIsKnown ? count(matrix_.linesAre) : 0;
        const std::size_t wanted = std::min(mostLabels + 1, lines);
        for (std::size_t index = std::max(lines - wanted, opening_.size()); index < lines; ++index) {
            ending_->push_back(line(index));
        }
    }
    return *ending_;
}

std::vector<std::vector<double>> MatrixSample::interior() const {
    const std::size_t margin = std::min(mostLabels, width_ / 4);
    std::vector<std::vector<double>> lines;
    for (const Line& sampled : spread()) {
        const std::size_t end = std::min(sampled.values.size(), width_ - margin);
        lines.emplace_back(sampled.values.begin() + static_cast<std::ptrdiff_t>(std::min(margin, end)),
                           sampled.values.begin() + static_cast<std::ptrdiff_t>(end));
    }
    return lines;
}

bool MatrixSample::linesGrow() const {
    const auto grows = [](const std::vector<double>& earlier, const std::vector<double>& later) {
        return later.size() > earlier.size() && later.size() >= shortestPulse;
    };
    const auto first = std::span(opening_).first(std::min(opening_.size(), shortestPulse));
    return std::ranges::adjacent_find(first, grows) != first.end();
}

} // namespace mvt
