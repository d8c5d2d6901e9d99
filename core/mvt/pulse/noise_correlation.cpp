#include "mvt/pulse/noise_correlation.hpp"

#include <cmath>
#include <numbers>

namespace mvt {

NoiseCorrelation NoiseCorrelation::ofBandwidth(double bandwidth) {
    NoiseCorrelation correlation;
    correlation.scale_ = 1 / (2 * std::numbers::pi * bandwidth);
    return correlation;
}

NoiseCorrelation NoiseCorrelation::ofTable(std::vector<double> values, double interval) {
    values.push_back(0);
    NoiseCorrelation correlation;
    correlation.scale_ = interval;
    correlation.table_ = std::make_shared<const std::vector<double>>(std::move(values));
    return correlation;
}

NoiseCorrelation::Point NoiseCorrelation::at(double lag) const {
    if (independent()) {
        return {};
    }
    const double position = std::abs(lag) / scale_;
    const double rate = std::copysign(1 / scale_, lag);
    if (!table_) {
        const double value = std::exp(-position);
        return {value, -rate * value};
    }
    if (position >= static_cast<double>(table_->size() - 1)) {
        return {};
    }
    const auto index = static_cast<std::size_t>(position);
    const double change = (*table_)[index + 1] - (*table_)[index];
    return {(*table_)[index] + (position - static_cast<double>(index)) * change, rate * change};
}

} // namespace mvt
