#pragma once

#include "mvt/base/statistics.hpp"

#include <algorithm>

namespace mvt {

/// What the printed times of one record show, without keeping them.
struct TimeAxis {
    /// Three values give two steps, the fewest that can be compared.
    static constexpr std::size_t leastCount = 3;
    /// Samples seldom rise this many times in a row by chance, so such a run need not be even to pass for times.
    static constexpr std::size_t convincingCount = 8;
    /// Steps that spread by less than this share of their mean are too alike to be those of samples.
    static constexpr double steadySpread = 0.01;
    /// A spread up to this share is put down to the rounding of printed times.
    static constexpr double roundingSpread = 0.05;
    /// A step of this many mean steps is the edge of a pulse rather than uneven sampling.
    static constexpr double jumpInMeanSteps = 4;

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
    [[nodiscard]] bool uneven() const { return shortestStep > 0 && stepSpread() > roundingSpread; }
    [[nodiscard]] bool countsByOne() const { return count > 1 && shortestStep == 1 && longestStep == 1; }

    /// Whether the values rise too steadily to be samples.
    [[nodiscard]] bool plausible() const {
        return count >= leastCount && shortestStep >= 0 && meanStep() > 0 &&
               (stepSpread() < steadySpread ||
                (count >= convincingCount && longestStep < jumpInMeanSteps * meanStep()));
    }
};

/// Bare times are seconds if their step is below this. Above, they are as likely nanoseconds or sample numbers.
inline constexpr double longestBareInterval = 1e-3;
/// Printed times have few digits, so two intervals found from them may differ by this share.
inline constexpr double printedIntervalTolerance = 1e-3;

} // namespace mvt
