#pragma once

#include "mvt/calibrate/library_trainer.hpp"

#include <Eigen/Core>

#include <map>

namespace mvt {

/// The edges of all pulses lie near one curve, along which only the height changes. How far a board's events lie off
/// that curve shows the board's errors, whatever the spectrum.
///
/// An event that crosses k thresholds has 2k - 1 features: its widths, and its later rises counted from the first, all
/// in typical widths. A board has 3N errors: the logarithms of its levels, then the delays of its rises, and then those
/// of its widths. Everything here is listed from the lowest real level up.
class EdgeModel {
public:
    /// The curve is taken as straight over one band of heights.
    struct Band {
        /// The depth of the highest crossed threshold runs along the band.
        double depth = 0;
        Eigen::VectorXd mean;
        /// These two turn a difference from the mean into one of depth, and of the logarithm of charge over height.
        Eigen::VectorXd towardsDepth;
        Eigen::VectorXd towardsCharge;
        double logChargePerHeight = 0;
        /// This is the inverse covariance across the curve. It ignores any move along it.
        Eigen::MatrixXd precision;
        /// These say how the features, and the logarithm of the height that is read from them, follow the errors.
        Eigen::MatrixXd jacobian;
        Eigen::VectorXd heightGradient;
    };

    struct Placement {
        const Band* band = nullptr;
        Eigen::VectorXd residual;
        /// This is the squared distance from the curve, in sigmas, over so many dimensions.
        double distance = 0;
        std::size_t dimensions = 0;
        double height = 0;
        double logCharge = 0;
    };

    /// `doubt` times its transpose is the covariance of the errors that are still to be allowed for.
    EdgeModel(const LibraryTrainer& trainer, Ladder levels, Eigen::MatrixXd doubt);

    /// The edges must be corrected. There is no place for an event with no edge, half a pair or a gap.
    [[nodiscard]] std::optional<Placement> place(const EdgeTimes& edges);
    /// Gives the corrected edges of a library pulse on a board without errors.
    [[nodiscard]] EdgeTimes edgesOf(const LibraryPulse& pulse, double scale, std::size_t event) const;

    /// An event at this squared distance weighs so much under Student's distribution, which ignores stray ones.
    [[nodiscard]] static double weightAt(double distance, std::size_t dimensions);

private:
    [[nodiscard]] std::optional<Eigen::VectorXd> featuresOf(const EdgeTimes& edges) const;
    [[nodiscard]] double levelAboveBaseline(std::size_t threshold) const;
    [[nodiscard]] double heightAt(std::size_t count, double depth) const;
    [[nodiscard]] double deepest(std::size_t count) const;
    [[nodiscard]] double roughDepth(std::size_t count, double totalWidth) const;
    /// Returns null where the library's records are too short.
    [[nodiscard]] const Band* bandAt(std::size_t count, double depth);
    [[nodiscard]] std::optional<Band> measureBand(std::size_t count, double depth, double span) const;
    /// Fills in the Jacobian, and returns the curve's tangent.
    Eigen::VectorXd differentiate(Band& band, std::size_t count, std::span<const LibraryPulse> sources) const;

    const PulseLibrary& library_;
    Ladder levels_;
    EmulatedBoard board_;
    EdgeCorrections nominal_;
    Eigen::MatrixXd doubt_;
    double timeUnit_;
    std::map<std::pair<std::size_t, int>, std::optional<Band>> bands_;
};

} // namespace mvt
