#pragma once

#include "mvt/characterise/pulse_split.hpp"
#include "mvt/design/constraints.hpp"
#include "mvt/design/goal.hpp"
#include "mvt/hardware/dac_grid.hpp"
#include "mvt/settings/study_settings.hpp"
#include "mvt/study/pulse_source.hpp"
#include "mvt/study/usable_range.hpp"

namespace mvt {

/// Which pulses a ladder is to serve, and where its thresholds may go. It is made from the training pulses or from a
/// known pulse, and never changes.
class DesignProblem {
public:
    /// Both throw if a setting is not valid, or needs what is not there.
    [[nodiscard]] static DesignProblem of(const TrainingSet& training, Unit unit, const SignalOrigin& origin,
                                          const StudySettings& settings);
    [[nodiscard]] static DesignProblem of(const KnownPulse& known, const SignalOrigin& origin, StudySettings settings);

    [[nodiscard]] const DesignGoal& goal() const { return goal_; }
    [[nodiscard]] const DesignPoint& point() const { return goal_.point; }
    [[nodiscard]] const Pulse& pulse() const { return goal_.point.pulse; }
    [[nodiscard]] const Constraints& constraints() const { return constraints_; }
    /// Designs for a population may go up to here, since a threshold that only some pulses reach still helps those.
    [[nodiscard]] double populationTop() const { return populationTop_; }
    /// With recorded pulses no design goes under this level, unless the user types another limit. It is minus infinity
    /// then.
    [[nodiscard]] double defaultFloor() const { return defaultFloor_; }
    /// This is the same level, whatever the user typed, and without the margin for a front end.
    [[nodiscard]] double recordedFloor() const { return recordedFloor_; }
    /// A ladder answers enough of all usable pulses if its lowest threshold is at most this.
    [[nodiscard]] double coverageLevel() const { return coverageLevel_; }
    /// Whether the goal's population spans the spectrum, so that the criteria may use the higher top too.
    [[nodiscard]] bool spansSpectrum() const {
        return !goal_.population.empty() && settings_.population != PopulationSource::Tolerances;
    }
    [[nodiscard]] const FrontEndModel& frontEndModel() const { return frontEndModel_; }
    /// There is a grid if there is a hardware profile.
    [[nodiscard]] const std::optional<DacGrid>& grid() const { return grid_; }
    [[nodiscard]] const DesignSettings& settings() const { return settings_; }
    /// The bandwidth is NaN if it is neither typed nor measured.
    [[nodiscard]] double bandwidth() const { return bandwidth_; }
    [[nodiscard]] double pairGap() const { return pairGap_; }
    /// Returns the half-widths of the box of pulses. One that is not typed is the spread of the fits or, without
    /// pulses, 5% (for the baseline, 1% of the height).
    [[nodiscard]] Parameters tolerances(const Amounts& typed) const;

    /// Gives the levels as the board would have them. Throws if it cannot have them.
    [[nodiscard]] Ladder realLadder(const Ladder& wanted) const { return grid_ ? grid_->rounded(wanted) : wanted; }
    /// Gives the uniform ladder, on the grid if there is one.
    [[nodiscard]] Ladder evenLadder() const;

    /// Gives the same problem for so many thresholds, of which these are locked.
    [[nodiscard]] DesignProblem withThresholds(std::size_t count, std::vector<double> locked) const;

private:
    /// `training` is empty if there are no recorded pulses.
    DesignProblem(const DesignPoint& point, const UsableRange& range, double bandwidth, Pulses training, Unit unit,
                  const SignalOrigin& origin, const StudySettings& settings);

    void chooseCorrelation(Pulses training);
    void choosePopulation(const StudySettings& settings, Pulses training);
    void chooseSpacing(std::span<const WeightedPulse> bins);
    void addLimits(std::span<const WeightedPulse> bins);
    void startRangeAtFloor();
    void keepWithinDac(const StudySettings& settings, const SignalOrigin& origin);
    [[nodiscard]] double requireBandwidth(const Message& why) const;

    DesignSettings settings_;
    DesignGoal goal_;
    Constraints constraints_;
    FrontEndModel frontEndModel_;
    double populationTop_;
    double recordedFloor_;
    double defaultFloor_;
    double coverageLevel_ = infinity;
    double bandwidth_;
    double pairGap_ = 0;
    std::optional<Parameters> spreadOfFits_;
    std::optional<DacGrid> grid_;
};

/// Returns the typical pulse and the corners of the box around it. Throws if one is no valid pulse.
[[nodiscard]] std::vector<WeightedPulse> toleranceBox(const Pulse& pulse, const Parameters& tolerances);

} // namespace mvt
