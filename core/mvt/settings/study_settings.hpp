#pragma once

#include "mvt/characterise/spectrum.hpp"
#include "mvt/hardware/profile.hpp"
#include "mvt/reconstruct/estimator.hpp"
#include "mvt/settings/design_settings.hpp"

#include <variant>

namespace mvt {

/// The real boards that a ladder is meant for.
struct BoardSettings {
    /// The default is the hardware profile's, or else ideal comparators.
    std::optional<FrontEndSpec> frontEnd;
    /// The error budget gives each effect's limit for this error: a share for a size, and seconds for the time.
    std::optional<Amount> requiredError;
    /// Error and loss are measured at these count rates.
    std::vector<double> rates;

    bool operator==(const BoardSettings&) const = default;
};

/// What the user decides. Whatever is absent is found from the data.
struct StudySettings {
    WindowChoice window = NamedWindow::Photopeak;
    std::size_t thresholds = 8;
    Target target = Target::Charge;
    Reference reference = Reference::Integral;
    Overrides pulse;
    Overrides noise;
    std::optional<double> top;
    std::optional<double> minSpacing;
    /// Every designed ladder keeps these levels.
    std::vector<double> locked;
    /// A measured ladder is designed for this estimator.
    const EstimatorKind* estimator = &defaultEstimator();
    /// A measured population has so many bands of energy; one band is the typical pulse.
    std::optional<std::size_t> bins;
    /// The default is the hardware's step, a typed sigma_tdc times the root of 12, or else exact times.
    std::optional<double> tdcStep;
    /// The hysteresis serves only to compare crossing rules.
    std::optional<double> hysteresis;
    DesignSettings design;
    ToleranceSettings tolerance;
    /// With a profile, every ladder lies on its DAC's grid.
    std::optional<HardwareProfile> hardware;
    /// This names one of the profile's inputs. If it is empty, the name of the channel or its file is used.
    std::string input;
    /// The board runs this ladder today, and a study compares it.
    std::optional<Ladder> current;
    BoardSettings board;

    /// Returns the typed step, or else the hardware's.
    [[nodiscard]] std::optional<double> statedTdcStep() const {
        return tdcStep || !hardware ? tdcStep : hardware->tdcStep;
    }
    /// Returns the typed front end, or else the hardware's.
    [[nodiscard]] FrontEndSpec statedFrontEnd() const {
        return (board.frontEnd || !hardware ? board.frontEnd : hardware->frontEnd).value_or(FrontEndSpec());
    }

    bool operator==(const StudySettings&) const = default;
};

[[nodiscard]] std::span<const Choice<Reference>> referenceChoices();
[[nodiscard]] std::span<const Choice<SpectrumAxis>> spectrumAxisChoices();

struct NoiseTerm : ParameterInfo {
    double NoiseModel::*member;
};

inline constexpr std::array<NoiseTerm, 3> noiseTerms{{{{"sigma_th", Unit::Volt}, &NoiseModel::thermal},
                                                      {{"kappa", Unit::Volt}, &NoiseModel::kappa},
                                                      {{"sigma_tdc", Unit::Second}, &NoiseModel::tdcJitter}}};

/// Where a stored pulse stands in for its recording, this drops the settings that need records, and says which.
std::vector<Message> dropWhatNeedsRecords(DesignSettings& design);

/// Both throw if the result is not valid.
[[nodiscard]] Pulse overridden(Pulse pulse, const Overrides& values);
[[nodiscard]] NoiseModel overridden(NoiseModel noise, const Overrides& values);

/// Finds a pulse of this family with about the same height and edges.
[[nodiscard]] Pulse similarPulse(const Pulse& pulse, const PulseFamily& family);
/// After a change of family, this drops the typed pulse, and whatever names a parameter that the family lacks.
void keepWhatSuits(StudySettings& settings, const PulseFamily& family);
/// Returns whether the settings mean the same for the bi-exponential and for a template.
[[nodiscard]] bool suitsATemplate(const StudySettings& settings);

/// Makes a pulse from typed values alone. The onset and the baseline default to zero; the rest are required.
[[nodiscard]] Pulse typedPulse(const PulseFamily& family, const Overrides& values);

} // namespace mvt
