#pragma once

#include "mvt/design/constraints.hpp"

namespace mvt {

/// The ladders that obey some constraints, in terms of their free thresholds: a rising list without the locked ones.
class FeasibleSet {
public:
    /// Both ends are allowed.
    struct Stretch {
        double low;
        double high;
    };

    /// Throws if the set is empty, naming constraints that conflict and none that plays no part.
    explicit FeasibleSet(Constraints constraints);

    [[nodiscard]] static bool exists(Constraints constraints) { return FeasibleSet().build(std::move(constraints)); }

    [[nodiscard]] const Constraints& constraints() const { return constraints_; }
    [[nodiscard]] std::size_t freeCount() const { return lowest_.size(); }
    /// Where a free threshold may lie, in rising order.
    [[nodiscard]] const std::vector<Stretch>& stretches() const { return stretches_; }
    /// The stretch that holds this allowed level.
    [[nodiscard]] Stretch stretchAt(double level) const;
    /// The limits of each free threshold over the whole set. Each list is itself feasible.
    [[nodiscard]] const std::vector<double>& lowest() const { return lowest_; }
    [[nodiscard]] const std::vector<double>& highest() const { return highest_; }

    /// Feasible levels near these, found by pushing them down from the top. Feasible ones stay as they are.
    [[nodiscard]] std::vector<double> projected(std::vector<double> levels) const;
    [[nodiscard]] bool contains(const std::vector<double>& levels) const;
    [[nodiscard]] std::vector<double> evenLevels() const;

    /// With the locked levels added, and taken out.
    [[nodiscard]] Ladder ladderOf(std::vector<double> levels) const;
    [[nodiscard]] std::vector<double> freeLevelsOf(const Ladder& ladder) const;

private:
    FeasibleSet() = default;
    /// False if the set is empty.
    bool build(Constraints constraints);
    void findStretches();
    [[nodiscard]] double slack() const { return 1e-11 * (constraints_.top - constraints_.bottom); }
    [[nodiscard]] double allowedFrom(double level) const;
    [[nodiscard]] double allowedUpTo(double level) const;
    [[noreturn]] static void explainConflict(Constraints constraints);

    Constraints constraints_;
    std::vector<Stretch> stretches_;
    std::vector<double> lowest_;
    std::vector<double> highest_;
};

} // namespace mvt
