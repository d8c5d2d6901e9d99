#pragma once

#include <memory>
#include <vector>

namespace mvt {

/// The correlation of the analogue noise at two instants, as a function of their lag. By default there is none.
class NoiseCorrelation {
public:
    struct Point {
        double value = 0;
        double slope = 0; ///< The derivative of the correlation by the lag.
    };

    NoiseCorrelation() = default;
    /// Models white noise behind one pole with the -3 dB frequency B, which gives exp(-2 pi B |lag|).
    [[nodiscard]] static NoiseCorrelation ofBandwidth(double bandwidth);
    /// Interpolates linearly between values that lie `interval` apart from lag zero on, and is zero after them. If the
    /// values are a valid autocorrelation, so is the interpolation.
    [[nodiscard]] static NoiseCorrelation ofTable(std::vector<double> values, double interval);

    [[nodiscard]] bool independent() const { return scale_ == 0; }
    [[nodiscard]] Point at(double lag) const;

private:
    /// The pole's time constant, or the table's interval.
    double scale_ = 0;
    std::shared_ptr<const std::vector<double>> table_;
};

} // namespace mvt
