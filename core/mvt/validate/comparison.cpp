#include "mvt/validate/comparison.hpp"

#include "mvt/validate/cross_validation.hpp"

namespace mvt {

Lead leadOf(double own, double other, double chance) {
    if (std::isnan(own) || std::isnan(other) || own == other) {
        return Lead::None;
    }
    const bool slight = std::abs(own - other) <= chance;
    if (own < other) {
        return slight ? Lead::SlightlyBetter : Lead::Better;
    }
    return slight ? Lead::SlightlyWorse : Lead::Worse;
}

ErrorLeads leadsOf(const ErrorStatistics& own, const ErrorStatistics& other) {
    const auto pulses = static_cast<double>(own.tested);
    const double twoErrors = 2 / std::sqrt(pulses);
    // Of Gaussian errors, the median is uncertain by 1.25 sigma / sqrt(n), and sigma by 0.71 sigma / sqrt(n).
    constexpr double ofMedian = 1.25;
    constexpr double ofSigma = 0.71;
    const double sigmas = std::hypot(own.sigma, other.sigma);
    const auto shareLead = [&](double mine, double theirs) {
        return leadOf(-mine, -theirs, twoErrors * std::sqrt(mine * (1 - mine) + theirs * (1 - theirs)));
    };
    return {.bias = leadOf(std::abs(own.median), std::abs(other.median), twoErrors * ofMedian * sigmas),
            .sigma = leadOf(own.sigma, other.sigma, twoErrors * ofSigma * sigmas),
            .within5 = shareLead(own.within5, other.within5),
            .answered = shareLead(static_cast<double>(own.reconstructed) / pulses,
                                  static_cast<double>(other.reconstructed) / pulses)};
}

bool clearlySmaller(std::span<const double> errors, std::span<const double> others, double cap) {
    const auto lossesOf = [cap](std::span<const double> values) {
        std::vector<double> losses(values.size());
        std::ranges::transform(values, losses.begin(), [cap](double error) { return comparedLoss(error, cap); });
        return losses;
    };
    return clearlyLower(lossesOf(errors), lossesOf(others));
}

Lead pairedLead(std::span<const double> errors, const ErrorStatistics& own, std::span<const double> others,
                const ErrorStatistics& other, double cap) {
    const auto [smaller, larger] = own.error68 < other.error68 ? std::pair(errors, others) : std::pair(others, errors);
    return leadOf(own.error68, other.error68, clearlySmaller(smaller, larger, cap) ? 0 : infinity);
}

} // namespace mvt
