#pragma once

#include "mvt/design/constraints.hpp"

#include <vector>

namespace mvt {

/// The ladders that obey some constraints, in terms of their free thresholds: a rising list without the locked ones.
class FeasibleSet {
public:
    /// An interval of allowed levels, which includes both its ends.
    struct Stretch {
        double low;
        double high;
    };

    /// Throws if no ladder obeys the constraints. The error names only those that take part in the conflict.
    explicit FeasibleSet(Constraints constraints);

    [[nodiscard]] static bool exists(Constraints constraints) { return FeasibleSet().build(std::move(constraints)); }

    [[nodiscard]] const Constraints& constraints() const { return constraints_; }
    [[nodiscard]] std::size_t freeCount() const { return lowest_.size(); }
    /// Returns the intervals in which a free threshold may lie, in rising order.
    [[nodiscard]] const std::vector<Stretch>& stretches() const { return stretches_; }
    /// Returns the stretch that holds this allowed level.
    [[nodiscard]] Stretch stretchAt(double level) const;
    /// These return the limits of each free threshold over the whole set. Each list is itself feasible.
    [[nodiscard]] const std::vector<double>& lowest() const { return lowest_; }
    [[nodiscard]] const std::vector<double>& highest() const { return highest_; }

    /// Returns feasible levels near these, found by pushing them down from the top. Feasible levels stay as they are.
    [[nodiscard]] std::vector<double> projected(std::vector<double> levels) const;
    [[nodiscard]] bool contains(const std::vector<double>& levels) const;
    [[nodiscard]] std::vector<double> evenLevels() const;

    /// These convert between free levels and a whole ladder, by adding or removing the locked levels.
    [[nodiscard]] Ladder ladderOf(std::vector<double> levels) const;
    [[nodiscard]] std::vector<double> freeLevelsOf(const Ladder& ladder) const;

private:
    FeasibleSet() = default;
    /// Returns false if no ladder obeys the constraints.
    bool build(Constraints constraints);
    void findStretches();
    /// Returns the distance by which a level may break a limit, so that rounding does not make a tight ladder
    /// infeasible.
    [[nodiscard]] double slack() const {
        constexpr double shareOfRange = 1e-11;
        return shareOfRange * (constraints_.top - constraints_.bottom);
    }
    /// These return the nearest allowed level upwards or downwards, which is infinite if there is none.
    [[nodiscard]] double allowedFrom(double level) const;
    [[nodiscard]] double allowedUpTo(double level) const;
    [[noreturn]] static void explainConflict(Constraints constraints);

    Constraints constraints_;
    std::vector<Stretch> stretches_;
    std::vector<double> lowest_;
    std::vector<double> highest_;
};

} // namespace mvt
