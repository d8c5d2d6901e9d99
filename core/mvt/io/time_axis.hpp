#pragma once

#include "mvt/base/statistics.hpp"

#include <algorithm>

namespace mvt {

/// What the printed times of one record show, without keeping them.
struct TimeAxis {
    std::size_t count = 0;
    double first = 0;
    double last = 0;
    double shortestStep = infinity;
    double longestStep = 0;

    void add(double time) {
        if (count++ == 0) {
            first = time;
        } else {
            shortestStep = std::min(shortestStep, time - last);
            longestStep = std::max(longestStep, time - last);
        }
        last = time;
    }

    /// Times have few digits, so single steps are not to be trusted.
    [[nodiscard]] double meanStep() const { return (last - first) / static_cast<double>(count - 1); }
    [[nodiscard]] double stepSpread() const { return (longestStep - shortestStep) / meanStep(); }
    /// Times that repeat are rounded more coarsely than the step, and say nothing of its evenness.
    [[nodiscard]] bool uneven() const { return shortestStep > 0 && stepSpread() > 0.05; }
    [[nodiscard]] bool countsByOne() const { return count > 1 && shortestStep == 1 && longestStep == 1; }

    /// Whether these rise too steadily to be samples.
    [[nodiscard]] bool plausible() const {
        return count >= 3 && shortestStep >= 0 && meanStep() > 0 &&
               (stepSpread() < 0.01 || (count >= 8 && longestStep < 4 * meanStep()));
    }
};

/// Bare times are seconds if their step is below this. Above, they are as likely nanoseconds or sample numbers.
inline constexpr double longestBareInterval = 1e-3;
/// For intervals found from printed times.
inline constexpr double printedIntervalTolerance = 1e-3;

} // namespace mvt
