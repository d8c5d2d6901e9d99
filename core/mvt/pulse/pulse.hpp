#pragma once

#include "mvt/pulse/pulse_family.hpp"

#include <optional>

namespace mvt {

/// One member of a pulse family.
class Pulse {
public:
    Pulse(const PulseFamily& family, const Parameters& parameters) : family_(&family), parameters_(parameters) {}

    [[nodiscard]] const PulseFamily& family() const { return *family_; }
    [[nodiscard]] const Parameters& parameters() const { return parameters_; }
    [[nodiscard]] std::size_t parameterCount() const { return family_->parameters().size(); }
    [[nodiscard]] double operator[](std::size_t index) const { return parameters_[index]; }
    [[nodiscard]] double onset() const { return parameters_[parameter::onset]; }
    [[nodiscard]] double baseline() const { return parameters_[family_->baselineIndex()]; }

    [[nodiscard]] Pulse with(std::size_t index, double value) const;
    [[nodiscard]] Pulse withBaseline(double value) const { return with(family_->baselineIndex(), value); }
    /// Throws if the parameters describe no pulse of the family.
    void requireValid() const;

    [[nodiscard]] ValueAndGradient at(double time) const { return family_->at(parameters_, time); }
    [[nodiscard]] Parameters gradientRate(double time) const { return family_->gradientRate(parameters_, time); }
    [[nodiscard]] double value(double time) const { return at(time).value; }
    [[nodiscard]] double peakTime() const { return family_->peakTime(parameters_); }
    /// Returns the height of the peak above the baseline.
    [[nodiscard]] ValueAndGradient height() const;
    [[nodiscard]] double peakLevel() const { return value(peakTime()); }
    [[nodiscard]] ValueAndGradient charge() const { return family_->charge(parameters_); }
    [[nodiscard]] std::optional<CrossingPair> crossings(double level) const {
        return family_->crossings(parameters_, level);
    }
    /// Returns the part worth drawing: from a little before the onset until the tail is down to 1% of the height.
    [[nodiscard]] CrossingPair extent() const;

    bool operator==(const Pulse&) const = default;

private:
    const PulseFamily* family_;
    Parameters parameters_;
};

[[nodiscard]] inline double slopeOf(const ValueAndGradient& point) { return -point.gradient[parameter::onset]; }

} // namespace mvt
