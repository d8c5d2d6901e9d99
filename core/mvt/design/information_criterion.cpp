#include "mvt/design/information_criterion.hpp"

#include "mvt/base/error.hpp"
#include "mvt/design/physical_limits.hpp"
#include "mvt/information/fisher.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace mvt {

std::vector<WeightedPulse> DesignGoal::bins() const {
    std::vector<WeightedPulse> all = population.empty() ? std::vector<WeightedPulse>{{point.pulse}} : population;
    double total = 0;
    for (const WeightedPulse& bin : all) {
        total += bin.weight;
    }
    for (WeightedPulse& bin : all) {
        bin.weight /= total;
    }
    return all;
}

std::vector<double> informationByLevel(const CriterionKind& kind, const DesignGoal& goal,
                                       std::span<const double> levels, std::span<const double> probes) {
    const InformationCriterion criterion(kind, goal);
    // A mild rounding of minima lets the curve show every bin that is nearly the worst, not just the worst one.
    constexpr double sharpness = 50;
    std::vector<double> shares;
    if (const auto tangent = criterion.tangentAt(criterion.informationOf(levels), sharpness)) {
        for (const double probe : probes) {
            shares.push_back(tangent->slope.dot(criterion.informationAt(probe, probe)));
        }
    }
    return shares;
}

InformationCriterion::InformationCriterion(const CriterionKind& kind, const DesignGoal& goal)
    : kind_(&kind), goal_(goal), unknowns_(static_cast<Eigen::Index>(goal.point.unknowns())) {
    for (const auto& [pulse, weight] : goal.bins()) {
        const DesignPoint point = goal.point.with(pulse);
        bins_.push_back({point, weight, pulse.peakLevel(), highestCrossedLevel(pulse), kind.measure(point, goal)});
    }
}

bool InformationCriterion::hasCorners() const {
    return bins_.front().measure->hasCorners() || (bins_.size() > 1 && goal_.pooling == Pooling::WorstBin);
}

std::vector<double> InformationCriterion::highestCrossedLevels() const {
    std::vector<double> levels(bins_.size());
    std::ranges::transform(bins_, levels.begin(), &Bin::reach);
    return levels;
}

void InformationCriterion::pack(const SmallMatrix& matrix, std::size_t bin, PackedInformation& stacked) const {
    Eigen::Index next = static_cast<Eigen::Index>(bin) * packedSize();
    for (Eigen::Index column = 0; column < unknowns_; ++column) {
        stacked[next++] = matrix(column, column);
        for (Eigen::Index row = column + 1; row < unknowns_; ++row) {
            stacked[next++] = std::numbers::sqrt2 * matrix(row, column);
        }
    }
}

SmallMatrix InformationCriterion::unpacked(const PackedInformation& stacked, std::size_t bin) const {
    SmallMatrix matrix(unknowns_, unknowns_);
    Eigen::Index next = static_cast<Eigen::Index>(bin) * packedSize();
    for (Eigen::Index j = 0; j < unknowns_; ++j) {
        matrix(j, j) = stacked[next++];
        for (Eigen::Index i = j + 1; i < unknowns_; ++i) {
            matrix(i, j) = matrix(j, i) = stacked[next++] * (std::numbers::sqrt2 / 2);
        }
    }
    return matrix;
}

PackedInformation InformationCriterion::informationOf(std::span<const double> levels) const {
    PackedInformation stacked(std::ssize(bins_) * packedSize());
    for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
        pack(Information(bins_[bin].point, levels).matrix(), bin, stacked);
    }
    return stacked;
}

PackedInformation InformationCriterion::informationAt(double level, double mustCross) const {
    PackedInformation stacked = PackedInformation::Zero(std::ssize(bins_) * packedSize());
    for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
        if (bins_[bin].reach >= mustCross) {
            pack(Information(bins_[bin].point, std::array{std::min(level, bins_[bin].reach)}).matrix(), bin, stacked);
        }
    }
    return stacked;
}

MeasureTangent<Eigen::VectorXd> InformationCriterion::pooled(const Eigen::VectorXd& logs, double sharpness) const {
    if (goal_.pooling == Pooling::WorstBin) {
        return softMinimum(logs, sharpness);
    }
    Eigen::VectorXd weights(logs.size());
    std::ranges::transform(bins_, weights.data(), &Bin::weight);
    if (bins_.front().measure->determinantSize()) {
        const double mean = weights.dot(logs);
        return {mean, mean, mean, std::move(weights)};
    }
    const Eigen::ArrayXd variances = weights.array() * (logs.minCoeff() - logs.array()).exp();
    const double value = logs.minCoeff() - std::log(variances.sum());
    return {value, value, value, variances / variances.sum()};
}

std::optional<MeasureTangent<PackedInformation>> InformationCriterion::tangentAt(const PackedInformation& information,
                                                                                 double sharpness) const {
    PackedInformation slope(information.size());
    Eigen::VectorXd values(bins_.size());
    Eigen::VectorXd smooth(bins_.size());
    double headroom = 0;
    for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
        const auto tangent = bins_[bin].measure->at(unpacked(information, bin), sharpness);
        if (!tangent) {
            return std::nullopt;
        }
        pack(tangent->slope, bin, slope);
        if (bins_.size() == 1) {
            return MeasureTangent<PackedInformation>{tangent->value, tangent->smooth, tangent->ceiling,
                                                     std::move(slope)};
        }
        values[static_cast<Eigen::Index>(bin)] = tangent->value;
        smooth[static_cast<Eigen::Index>(bin)] = tangent->smooth;
        headroom = std::max(headroom, tangent->ceiling - tangent->smooth);
    }
    const auto outer = pooled(smooth, sharpness);
    for (Eigen::Index bin = 0; bin < smooth.size(); ++bin) {
        slope.segment(bin * packedSize(), packedSize()) *= outer.slope[bin];
    }
    return MeasureTangent<PackedInformation>{pooled(values, sharpness).value, outer.smooth, outer.ceiling + headroom,
                                             std::move(slope)};
}

double InformationCriterion::value(std::span<const double> levels) const {
    const auto crossesEnough = [&](const Bin& bin) {
        const auto crossed = [&](double level) { return level > bin.point.pulse.baseline() && level < bin.peak; };
        return 2 * std::ranges::count_if(levels, crossed) >= unknowns_;
    };
    const auto tangent =
        std::ranges::all_of(bins_, crossesEnough) ? tangentAt(informationOf(levels), anySharpness) : std::nullopt;
    return tangent ? degree() * tangent->value : -infinity;
}

double InformationCriterion::smoothValue(std::span<const double> levels, double sharpness,
                                         std::span<double> derivatives) const {
    std::vector<Information> informations;
    informations.reserve(bins_.size());
    PackedInformation stacked(std::ssize(bins_) * packedSize());
    for (std::size_t bin = 0; bin < bins_.size(); ++bin) {
        pack(informations.emplace_back(bins_[bin].point, levels).matrix(), bin, stacked);
    }
    std::ranges::fill(derivatives, 0.0);
    const auto tangent = tangentAt(stacked, sharpness);
    for (std::size_t bin = 0; tangent && !derivatives.empty() && bin < bins_.size(); ++bin) {
        informations[bin].addLevelDerivatives(unpacked(tangent->slope, bin), derivatives);
    }
    return tangent ? tangent->smooth : -infinity;
}

Constraints InformationCriterion::withOwnConstraints(Constraints constraints) const {
    const std::size_t needed = goal_.point.thresholdsNeeded();
    if (constraints.count < needed) {
        throw Error(Message("%1 unknown parameters cannot be identified from %2 crossing times.",
                            goal_.point.unknowns(), 2 * constraints.count),
                    Message("Use at least %1 thresholds, or hold parameters fixed.", needed));
    }
    // A raised baseline is cleared by this many times the sliver under the peak, which is 1% of the height.
    constexpr double baselineClearance = 100;
    const auto level = [&](double value) { return formatQuantity(value, constraints.unit); };
    for (const Bin& bin : bins_) {
        const double peak = bin.peak;
        constraints.zones.push_back({bin.reach, 2 * peak - bin.reach, Message("the peak at %1", level(peak))});
        if (bin.point.pulse.baseline() > constraints.bottom) {
            constraints.zones.push_back({-infinity, bin.point.pulse.baseline() + baselineClearance * (peak - bin.reach),
                                         Message("the baseline at %1", level(bin.point.pulse.baseline()))});
        }
    }
    const double lowest = std::ranges::min(highestCrossedLevels());
    constraints.quotas.push_back(
        {needed, lowest,
         Message("the %1 thresholds needed to identify a pulse that peaks at %2", needed, level(lowest))});
    return constraints;
}

} // namespace mvt
