#pragma once

#include "mvt/characterise/spectrum.hpp"
#include "mvt/hardware/profile.hpp"
#include "mvt/reconstruct/estimator.hpp"
#include "mvt/settings/design_settings.hpp"

#include <variant>

namespace mvt {

enum class NamedWindow : std::uint8_t { Photopeak, All };
using WindowChoice = std::variant<NamedWindow, Window>;

/// What the user decides. Whatever is absent is found from the data.
struct StudySettings {
    WindowChoice window = NamedWindow::Photopeak;
    std::size_t thresholds = 8;
    Target target = Target::Charge;
    Overrides pulse;
    Overrides noise;
    std::optional<double> top;
    std::optional<double> minSpacing;
    /// Levels that every designed ladder keeps.
    std::vector<double> locked;
    /// The one that a measured ladder is designed for.
    const EstimatorKind* estimator = &calibratedEstimator();
    /// Bands of energy of a measured population; one band is the typical pulse.
    std::optional<std::size_t> bins;
    /// If absent, the hardware's, a typed sigma_tdc times the root of 12, or else exact times.
    std::optional<double> tdcStep;
    /// For comparing crossing rules.
    std::optional<double> hysteresis;
    DesignSettings design;
    ToleranceSettings audit;
    /// With one, every ladder lies on its DAC's grid.
    std::optional<HardwareProfile> hardware;
    /// Which of its inputs this is; empty to go by the name of the channel or its file.
    std::string input;
    /// The ladder that the board runs today, for a study to compare.
    std::optional<Ladder> current;

    /// The typed step, or else the hardware's.
    [[nodiscard]] std::optional<double> statedTdcStep() const {
        return tdcStep || !hardware ? tdcStep : hardware->tdcStep;
    }

    bool operator==(const StudySettings&) const = default;
};

struct NoiseTerm : ParameterInfo {
    double NoiseModel::*member;
};

inline constexpr std::array<NoiseTerm, 3> noiseTerms{{{{"sigma_th", Unit::Volt}, &NoiseModel::thermal},
                                                      {{"kappa", Unit::Volt}, &NoiseModel::kappa},
                                                      {{"sigma_tdc", Unit::Second}, &NoiseModel::tdcJitter}}};

/// Reads "photopeak", "all" or "50mV:112mV". `signal` is volts or counts.
[[nodiscard]] WindowChoice parseWindow(std::string_view text, Unit signal);
/// Reads "name=value,name=value".
[[nodiscard]] Overrides parseNamedValues(std::string_view text, std::span<const ParameterInfo> known, Unit signal);
/// Reads "A=0.5V,weight=2".
[[nodiscard]] TypedBin parseTypedBin(std::string_view text, const PulseFamily& family, Unit signal);
/// Reads "A=5%,tau_d=2ns".
[[nodiscard]] Amounts parseTolerances(std::string_view text, const PulseFamily& family, Unit signal);
/// The first family that has every parameter named in such a text; the default if none has.
[[nodiscard]] const PulseFamily& familyNamedIn(std::string_view text);
/// Reads "A=1.82V,tau_d=40ns".
[[nodiscard]] Overrides parsePulseValues(std::string_view text, const PulseFamily& family, Unit signal);
/// Reads "sigma_th=9.51mV,kappa=1mV".
[[nodiscard]] Overrides parseNoiseValues(std::string_view text, Unit signal);

/// Reads "ns" or "90ps" as the seconds in one unit.
[[nodiscard]] double parseTimeUnit(std::string_view text);

/// Both throw if the result is not valid.
[[nodiscard]] Pulse overridden(Pulse pulse, const Overrides& values);
[[nodiscard]] NoiseModel overridden(NoiseModel noise, const Overrides& values);

/// A pulse of this family with about the same height and edges.
[[nodiscard]] Pulse similarPulse(const Pulse& pulse, const PulseFamily& family);
/// After a change of family: drops the typed pulse, and whatever names a parameter that the family lacks.
void keepWhatSuits(StudySettings& settings, const PulseFamily& family);

/// A pulse from typed values alone. The onset and the baseline default to zero; the rest are required.
[[nodiscard]] Pulse typedPulse(const PulseFamily& family, const Overrides& values);

} // namespace mvt
