#pragma once

#include "mvt/base/statistics.hpp"
#include "mvt/pulse/pulse.hpp"

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>

namespace mvt {

/// What the user wants to know of a pulse: a place in targetKinds(). Only those that other code names are listed.
enum class Target : std::uint8_t { Charge, Amplitude, Time, Peak };

/// What estimators learn, and errors are measured against.
enum class Reference : std::uint8_t {
    /// The charge is the gated area and the peak the smoothed maximum, which need no model of the pulse.
    Integral,
    Fit,
};

/// What was measured on one full waveform. Each target takes its reference value from here.
struct WaveformMeasures {
    Pulse fit;
    /// These two are absent if errors are measured against the fit.
    std::optional<double> area;
    std::optional<double> smoothedHeight;
    /// A second detector can time the pulse better than its own fit does.
    std::optional<double> arrivalTime;
};

enum class TargetScale : std::uint8_t {
    /// A size grows with the gain and is above zero, so its error is a fraction of the reference.
    Size,
    /// An instant moves with the clock and has no natural zero, so its error is in seconds.
    Instant,
};

/// The unit in which plots and fields show a target's errors.
struct ErrorUnit {
    Unit unit;
    double inSi;
    std::string_view symbol;
};

/// All that differs between targets: how one follows from the model, what it is scored against, what an error costs,
/// and how it is written.
struct TargetKind {
    std::string_view name;
    Message title;
    /// The noun is for use within a sentence.
    Message noun;
    /// This names the ladder with the lowest bound on the target.
    Message optimumTitle;
    TargetScale scale = TargetScale::Size;
    /// The target takes this parameter's place in the model, and the others are nuisance.
    std::size_t ownParameter = parameter::amplitude;
    ValueAndGradient (*ofModel)(const Pulse& pulse) = nullptr;
    /// Estimators learn this value, and errors are measured against it.
    double (*reference)(const WaveformMeasures& measures) = nullptr;
    /// This names the reference value where it is free of the model, and is empty if it always comes from the fit.
    Message modelFreeReference;
    /// Writes a value with its unit, for pulses recorded in `signal`.
    std::string (*formatValue)(double value, Unit signal, int digits) = nullptr;
    /// The table fills this in.
    Target target{};

    [[nodiscard]] bool isSize() const { return scale == TargetScale::Size; }
    /// A size is known from its own waveform, while a clock can be checked only against another detector.
    [[nodiscard]] bool learnsFromPartner() const { return !isSize(); }

    [[nodiscard]] double afterGain(double value, double gain) const { return isSize() ? value * gain : value; }
    [[nodiscard]] double afterDelay(double value, double delay) const { return isSize() ? value : value + delay; }

    /// A deviation from this value is divided by the result to give an error.
    [[nodiscard]] double errorDivisor(double value) const { return isSize() ? value : 1; }
    [[nodiscard]] double errorOf(double estimate, double truth) const {
        return (estimate - truth) / errorDivisor(truth);
    }
    /// The loss is the error's size up to this cap, which also stands for a failure.
    [[nodiscard]] double largestLoss(const Pulse& typical) const;
    [[nodiscard]] static double lossOf(double error, double cap) { return std::fmin(std::abs(error), cap); }

    /// A regression learns the response: the logarithm of a size, or an instant counted from the first rise.
    [[nodiscard]] double responseOf(double value, double firstRise) const {
        return isSize() ? std::log(value) : value - firstRise;
    }
    [[nodiscard]] double valueOfResponse(double response, double firstRise) const {
        return isSize() ? std::exp(response) : firstRise + response;
    }

    /// Names what errors are measured against, for use within a sentence.
    [[nodiscard]] Message referenceName(Reference against) const;
    /// Gives "+13.9%" or "-120 ps", and a dash for an error that is not finite.
    [[nodiscard]] std::string formatError(double error, bool withSign = false) const;
    /// Gives "12 ppm" or "0.3 ps", for errors as small as those of rounding.
    [[nodiscard]] std::string formatTinyError(double error, int digits) const;
    [[nodiscard]] ErrorUnit errorUnit() const;
};

} // namespace mvt
