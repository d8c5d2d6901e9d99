#pragma once

#include <memory>
#include <vector>

namespace mvt {

/// How the analogue noise at two instants is correlated. The default is not at all.
class NoiseCorrelation {
public:
    struct Point {
        double value = 0;
        double slope = 0; ///< By the lag.
    };

    NoiseCorrelation() = default;
    /// Behind one pole with this -3 dB frequency: exp(-2 pi B |lag|).
    [[nodiscard]] static NoiseCorrelation ofBandwidth(double bandwidth);
    /// Linear between values `interval` apart, starting with one at lag zero, and zero after them.
    /// If the values are an autocorrelation, so is the interpolation.
    [[nodiscard]] static NoiseCorrelation ofTable(std::vector<double> values, double interval);

    [[nodiscard]] bool independent() const { return scale_ == 0; }
    [[nodiscard]] Point at(double lag) const;

private:
    /// The pole's time constant, or the table's interval.
    double scale_ = 0;
    std::shared_ptr<const std::vector<double>> table_;
};

} // namespace mvt
