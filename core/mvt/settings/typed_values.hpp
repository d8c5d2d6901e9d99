#pragma once

#include "mvt/characterise/energy_spectrum.hpp"
#include "mvt/information/bias_projection.hpp"
#include "mvt/settings/study_settings.hpp"

namespace mvt {

// Each function here reads text as users type it, and throws an Error that says how to write it. `signal` is the
// data's unit: volts or counts.

[[nodiscard]] std::size_t parseCount(std::string_view text, std::size_t lowest, std::size_t highest);
/// Reads a quantity that must be above zero.
[[nodiscard]] double parsePositive(std::string_view text, Unit unit);
/// Reads "98%" or "0.98".
[[nodiscard]] double parsePartOfWhole(std::string_view text);
/// Reads "-10ns:200ns", and "auto" as no gate.
[[nodiscard]] std::optional<Gate> parseGate(std::string_view text);
/// Reads "ns" or "90ps" as the seconds in one unit.
[[nodiscard]] double parseTimeUnit(std::string_view text);
/// Reads "20ps,100ps".
[[nodiscard]] std::vector<double> parseTdcSteps(std::string_view text);
/// Reads "2%" or "0.02", and for the time "100ps".
[[nodiscard]] double parseRequirement(std::string_view text, Target target);
/// Reads the same where the target is not yet known: a share unless it has a unit of time.
[[nodiscard]] Amount parseErrorSize(std::string_view text);
/// Reads "100kHz,1MHz", in rising order.
[[nodiscard]] std::vector<double> parseRates(std::string_view text);

/// Reads "3.6V*ns", "3600mV·ns" or "3.6nVs". A bare number is SI.
[[nodiscard]] double parseCharge(std::string_view text, Unit signal);
/// Reads "photopeak", "all" or "50mV:112mV", and by charge "3V*ns:4V*ns".
[[nodiscard]] WindowChoice parseWindow(std::string_view text, Unit signal, SpectrumAxis axis = SpectrumAxis::Height);
/// Reads "450keV:570keV" as positions in the spectrum that has this scale.
[[nodiscard]] Window parseEnergyWindow(std::string_view text, const EnergyScale& scale);
/// Reads "22Na", "511keV,1275keV" or "511keV@0.9V", against the spectrum by height.
[[nodiscard]] IdentifiedLines parseEnergyCalibration(std::string_view text, const EnergySpectrum& heights);

/// Reads "A,t0", which must be names of this family.
[[nodiscard]] std::vector<std::string> parseParameterNames(std::string_view text, const PulseFamily& family);
/// Reads "name=value,name=value".
[[nodiscard]] Overrides parseNamedValues(std::string_view text, std::span<const ParameterInfo> known, Unit signal);
/// Reads "A=1.82V,tau_d=40ns".
[[nodiscard]] Overrides parsePulseValues(std::string_view text, const PulseFamily& family, Unit signal);
/// Finds the first family that has every parameter named in such a text, and the default if none has.
[[nodiscard]] const PulseFamily& familyNamedIn(std::string_view text);
/// Reads "sigma_th=9.51mV,kappa=1mV".
[[nodiscard]] Overrides parseNoiseValues(std::string_view text, Unit signal);
/// Reads "A=5%,tau_d=2ns".
[[nodiscard]] Amounts parseTolerances(std::string_view text, const PulseFamily& family, Unit signal);
/// Reads "size=5mV,time=10ns" as a residual of size sin(x / time), such as ringing leaves.
[[nodiscard]] ModelResidual parseRipple(std::string_view text, Unit signal);

/// Reads "A=0.5V,weight=2".
[[nodiscard]] TypedBin parseTypedBin(std::string_view text, const PulseFamily& family, Unit signal);
/// Reads heights as shares of the typical one, each with its weight: "50%:1,100%:3".
[[nodiscard]] std::vector<TypedBin> parseHeightWeights(std::string_view text);
[[nodiscard]] std::string formatHeightWeights(const std::vector<TypedBin>& bins);

} // namespace mvt
