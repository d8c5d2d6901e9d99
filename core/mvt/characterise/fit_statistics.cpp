#include "mvt/characterise/fit_statistics.hpp"

#include <Eigen/Cholesky>

namespace mvt {
namespace {

Eigen::Vector4d powersOf(double share) { return {1, share, share * share, share * share * share}; }

Eigen::Vector4d cubicThrough(Pulses pulses, EdgeResiduals PulseSummary::*residuals) {
    Eigen::Matrix4d normal = 1e-12 * Eigen::Matrix4d::Identity();
    Eigen::Vector4d moments = Eigen::Vector4d::Zero();
    for (std::size_t probe = 0; probe < edgeProbes; ++probe) {
        const double relative = median(finiteValues(collect(
            pulses, [&](const PulseSummary& pulse) { return (pulse.*residuals).at(probe) / pulse.shape.height(); })));
        if (std::isfinite(relative)) {
            const Eigen::Vector4d powers = powersOf(probeFraction(probe));
            normal += powers * powers.transpose();
            moments += relative * powers;
        }
    }
    return normal.llt().solve(moments);
}

} // namespace

Parameters spreadOfFits(Pulses pulses) {
    Parameters spread{};
    for (std::size_t i = 0; i < pulses.front().fit().parameterCount(); ++i) {
        spread.at(i) = robustSigma(collect(pulses, [&](const PulseSummary& pulse) { return (*pulse.fit)[i]; }));
    }
    spread[parameter::onset] = 0;
    return spread;
}

std::vector<PulseList> splitByHistogram(Pulses pulses, std::size_t bands) {
    const std::vector<double> peaks = peaksOf(pulses);
    const auto [low, high] = std::ranges::minmax(peaks);
    const Histogram bins = histogram({}, low, high > low ? (high - low) / static_cast<double>(bands) : 1, bands);
    std::vector<PulseList> result(bands);
    for (std::size_t i = 0; i < pulses.size(); ++i) {
        result[bins.nearestBin(peaks[i])].push_back(pulses[i]);
    }
    // The median of fewer pulses would follow one stray fit.
    constexpr std::size_t fewestPerBand = 3;
    std::erase_if(result, [](const PulseList& band) { return band.size() < fewestPerBand; });
    return result;
}

std::function<double(double)> typicalResidual(Pulses pulses, const Pulse& typical) {
    return [rising = cubicThrough(pulses, &PulseSummary::riseResiduals),
            falling = cubicThrough(pulses, &PulseSummary::fallResiduals),
            shape = typical.with(parameter::onset, 0).withBaseline(0), height = typical.height().value,
            peakTime = typical.peakTime() - typical.onset()](double time) {
        return height * (time < peakTime ? rising : falling).dot(powersOf(shape.value(time) / height));
    };
}

} // namespace mvt
