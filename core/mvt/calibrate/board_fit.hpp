#pragma once

#include "mvt/calibrate/board_calibration.hpp"
#include "mvt/calibrate/edge_model.hpp"

namespace mvt {

/// Fits a board's offsets and delays to its events, by Gauss-Newton steps with their expected spreads as priors.
/// The unknowns are counted in those spreads: the gain, the baseline, a delay of all falls, and then each comparator's
/// offset, skew and fall skew.
class BoardFit {
public:
    /// The events must outlive the fit. `ranks` orders the comparators where the events show their order; those of one
    /// rank follow their fitted levels.
    BoardFit(LibraryTrainer trainer, Ladder ladder, const FrontEndModel& spreads, std::span<const EdgeTimes> events,
             std::vector<std::size_t> ranks);

    /// Goes from the nominal board to the best one. Until setScale(), the gain follows only from the priors.
    void converge(Progress& progress);
    /// Moves as far as the events' pull on the present board says, without looking again.
    void takeOneStep() { step(0); }
    /// Widens the spreads of the delays, if the fitted ones are clearly larger.
    void widenDelays();
    /// Raises the jitter until the library's edges scatter as the events do, so that an estimator does not trust them
    /// more.
    void learnJitter(Progress& progress);
    /// Tells the fit that the logarithms of the charges that it now gives are too high by `excess`, within `sigma`.
    void setScale(double excess, double sigma, double gainSpread);
    /// Goes back to the nominal board, with all levels divided by the gain.
    void reset(double gain);

    [[nodiscard]] const LibraryTrainer& trainer() const { return trainer_; }
    [[nodiscard]] Ladder levels() const;
    [[nodiscard]] EdgeCorrections corrections() const;
    [[nodiscard]] BoardFindings findings() const;

    /// The fit placed so many events, and their median distance from the curve is so many times the library's.
    [[nodiscard]] std::size_t placedEvents() const { return placed_; }
    [[nodiscard]] double misfit() const { return misfit_; }
    /// Both are chi-squares over the value that chance exceeds once in a thousand: of the events against a board
    /// without errors, and of the fitted errors against their expected spreads.
    [[nodiscard]] double departureFromNominal() const;
    [[nodiscard]] double departureFromSpreads() const;
    /// Returns the rms by which the corrections change the logarithms of the events' heights against each other.
    [[nodiscard]] double effectOnLinearity() const;

private:
    struct Scale {
        Eigen::VectorXd gradient;
        double target = 0;
        double sigma = 0;
    };

    /// The errors and their derivative are as in EdgeModel, but in the board's order of comparators.
    [[nodiscard]] Eigen::VectorXd errorsAt(const Eigen::VectorXd& unknowns) const;
    [[nodiscard]] Eigen::MatrixXd errorJacobian() const;
    [[nodiscard]] std::vector<std::size_t> order() const;
    /// The matrix puts the errors into the order of the real levels.
    [[nodiscard]] Eigen::MatrixXd sorting() const;
    /// `doubt` is the share of the spreads that is still allowed for. Returns the step's length in sigmas of the
    /// result.
    double step(double doubt);
    void solve();

    LibraryTrainer trainer_;
    Ladder ladder_;
    FrontEndModel spreads_;
    std::span<const EdgeTimes> events_;
    std::vector<std::size_t> ranks_;
    Eigen::Index count_;

    Eigen::VectorXd unknowns_;
    /// The events alone would put the errors where the information times the errors equals the pull.
    Eigen::MatrixXd information_;
    Eigen::VectorXd pull_;
    /// The covariance is of the unknowns.
    Eigen::MatrixXd covariance_;
    /// These are the mean and the covariance, over the events, of how the logarithm of a height follows the errors.
    Eigen::VectorXd meanGradient_;
    Eigen::MatrixXd gradientScatter_;
    std::optional<Scale> scale_;
    std::size_t placed_ = 0;
    double misfit_ = noValue;
    double missingJitter_ = 0;
    /// Wider spreads explain more, and this chi-square is the price of that.
    double wideningCost_ = 0;
};

} // namespace mvt
