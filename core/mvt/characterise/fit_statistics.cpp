#include "mvt/characterise/fit_statistics.hpp"

#include <Eigen/Cholesky>

namespace mvt {
namespace {

Eigen::Vector4d powersOf(double share) { return {1, share, share * share, share * share * share}; }

Eigen::Vector4d cubicThrough(const Scan& scan, std::span<const std::size_t> indices,
                             EdgeResiduals PulseSummary::*residuals) {
    Eigen::Matrix4d normal = 1e-12 * Eigen::Matrix4d::Identity();
    Eigen::Vector4d moments = Eigen::Vector4d::Zero();
    for (std::size_t probe = 0; probe < edgeProbes; ++probe) {
        const double relative = median(finiteValues(scan.collect(
            indices, [&](const PulseSummary& pulse) { return (pulse.*residuals).at(probe) / pulse.shape.height(); })));
        if (std::isfinite(relative)) {
            const Eigen::Vector4d powers = powersOf(probeFraction(probe));
            normal += powers * powers.transpose();
            moments += relative * powers;
        }
    }
    return normal.llt().solve(moments);
}

} // namespace

Parameters spreadOfFits(const Scan& scan, std::span<const std::size_t> indices) {
    Parameters spread{};
    for (std::size_t i = 0; i < scan.family->parameters().size(); ++i) {
        spread.at(i) = robustSigma(scan.collect(indices, [&](const PulseSummary& pulse) { return (*pulse.fit)[i]; }));
    }
    spread[parameter::onset] = 0;
    return spread;
}

std::vector<std::vector<std::size_t>> splitByHistogram(const Scan& scan, std::span<const std::size_t> indices,
                                                       std::size_t bands) {
    const std::vector<double> peaks = scan.collect(indices, [](const PulseSummary& pulse) { return pulse.shape.peak; });
    const auto [low, high] = std::ranges::minmax(peaks);
    const Histogram bins = histogram({}, low, high > low ? (high - low) / static_cast<double>(bands) : 1, bands);
    std::vector<std::vector<std::size_t>> result(bands);
    for (std::size_t i = 0; i < indices.size(); ++i) {
        result[bins.nearestBin(peaks[i])].push_back(indices[i]);
    }
    std::erase_if(result, [](const auto& band) { return band.size() < 3; });
    return result;
}

std::function<double(double)> typicalResidual(const Scan& scan, std::span<const std::size_t> indices,
                                              const Pulse& typical) {
    return [rising = cubicThrough(scan, indices, &PulseSummary::riseResiduals),
            falling = cubicThrough(scan, indices, &PulseSummary::fallResiduals),
            shape = typical.with(parameter::onset, 0).with(parameter::baseline, 0), height = typical.height().value,
            peakTime = typical.peakTime() - typical.onset()](double time) {
        return height * (time < peakTime ? rising : falling).dot(powersOf(shape.value(time) / height));
    };
}

} // namespace mvt
