#pragma once

#include "mvt/characterise/family_choice.hpp"
#include "mvt/characterise/spectrum.hpp"

#include <memory>

namespace mvt {

/// A data set after its one pass: all that later stages need. Pulses point into it, so it is shared and never moved.
struct Recording {
    Scan scan;
    Spectrum spectrum;
    /// The shape is of training pulses, and is empty if no pulse is usable.
    MeanShape meanShape;
    /// A gate that was not typed is the main lobe of that shape.
    bool gateTyped = false;
    /// This is how the recording came by its family: `Given` or `Automatic`.
    FamilyRule familyRule = FamilyRule::Given;
    /// An automatic choice rests on this check, unless no template could be measured.
    std::optional<ModelCheck> modelCheck;
    /// This spectrum is of the gated areas, and `spectrum` of the highest samples.
    Spectrum chargeSpectrum;

    /// Says why the family was chosen, if that was automatic, and what a template leaves out.
    [[nodiscard]] std::vector<Message> familyNotes() const;
    /// Adapts options to a partner channel, which gets the same kind of family, but a template of its own.
    [[nodiscard]] ScanOptions partnerOptions(ScanOptions options) const;
    /// Adapts options to other records, whose family is then chosen in the way that this one was.
    [[nodiscard]] ScanOptions withSameChoice(ScanOptions options) const;

    [[nodiscard]] const Spectrum& spectrumBy(SpectrumAxis axis) const {
        return axis == SpectrumAxis::Height ? spectrum : chargeSpectrum;
    }
    /// The photopeak's window widens if it holds too few pulses, and falls back on all of them.
    [[nodiscard]] PulseWindow window(const WindowChoice& choice) const {
        return {spectrumBy(choice.axis).window(choice.range), choice.axis};
    }
    /// Throws if no record holds a usable pulse.
    void requireUsablePulses() const;
    /// Returns the pulses in the window that are not held out, however few. Throws if there is none.
    [[nodiscard]] PulseList trainingPulses(const WindowChoice& choice) const;
    [[nodiscard]] std::optional<Gate> typedGate() const { return gateTyped ? scan.gate : std::nullopt; }
    /// One record, such as an average, shows the shape but neither the noise nor any error.
    [[nodiscard]] bool isSingleTrace() const { return scan.pulses.size() == 1; }
};

[[nodiscard]] std::shared_ptr<const Recording> loadRecording(const DataSet& data, const ScanOptions& options,
                                                             Progress& progress);

/// Reads the usable records again to measure their areas, and keeps all else. Without a gate, it finds one.
[[nodiscard]] std::shared_ptr<const Recording> withGate(const Recording& recording, const std::optional<Gate>& gate,
                                                        Progress& progress);

[[nodiscard]] PulseList withinWindow(PulseList pulses, const PulseWindow& window);

} // namespace mvt
