#include "mvt/settings/study_settings.hpp"

#include "mvt/base/error.hpp"
#include "mvt/pulse/template_pulse.hpp"

namespace mvt {

Pulse overridden(Pulse pulse, const Overrides& values) {
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        if (const auto typed = values.find(pulse.family().parameters()[i].name); typed != values.end()) {
            pulse = pulse.with(i, typed->second);
        }
    }
    pulse.requireValid();
    return pulse;
}

NoiseModel overridden(NoiseModel noise, const Overrides& values) {
    for (const NoiseTerm& term : noiseTerms) {
        if (const auto typed = values.find(term.name); typed != values.end()) {
            noise.*term.member = typed->second;
        }
    }
    noise.requireValid();
    return noise;
}

Pulse similarPulse(const Pulse& pulse, const PulseFamily& family) {
    requireMeasured(family);
    const double height = pulse.height().value;
    const auto at = [&](double share) { return pulse.crossings(pulse.baseline() + share * height).value(); };
    const Pulse guessed(family, family.guess({pulse.baseline(), height, at(0.2).rise, at(0.8).rise, at(0.5).fall}));
    return guessed.with(parameter::onset, 0);
}

void keepWhatSuits(StudySettings& settings, const PulseFamily& family) {
    const auto foreign = [&](const std::string& name) { return !family.indexOf(name); };
    settings.pulse.clear();
    std::erase_if(settings.design.fixed, foreign);
    std::erase_if(settings.design.subset, foreign);
    std::erase_if(settings.tolerance.box, [&](const auto& entry) { return foreign(entry.first); });
}

bool suitsATemplate(const StudySettings& settings) {
    const auto shared = [](const std::string& name) {
        return unmeasuredTemplate().indexOf(name) && pulseFamilies().front().family->indexOf(name);
    };
    // A typed A would mean another height.
    return settings.pulse.size() == settings.pulse.count("b") && std::ranges::all_of(settings.design.fixed, shared) &&
           std::ranges::all_of(settings.design.subset, shared) &&
           std::ranges::all_of(settings.tolerance.box, [&](const auto& entry) { return shared(entry.first); }) &&
           std::ranges::all_of(settings.design.typedBins, [](const TypedBin& bin) { return bin.values.empty(); });
}

Pulse typedPulse(const PulseFamily& family, const Overrides& values) {
    requireMeasured(family);
    for (std::size_t i = 0; i < family.parameters().size(); ++i) {
        const std::string_view name = family.parameters()[i].name;
        if (i != parameter::onset && i != family.baselineIndex() && !values.contains(name)) {
            throw Error(Message("%1 is missing.", name),
                        Message("Write a pulse such as A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV."));
        }
    }
    return overridden(Pulse(family, {}), values);
}

std::vector<Message> dropWhatNeedsRecords(DesignSettings& design) {
    std::vector<Message> dropped;
    if (isMeasured(design.population)) {
        dropped.push_back(Message("The project's population needs its waveforms, so the typical pulse stands in."));
        design.population = PopulationSource::Typical;
    }
    if (design.correlation == CorrelationSource::Measured) {
        dropped.push_back(
            Message("The project's noise correlation needs its waveforms, so the noise is taken as independent."));
        design.correlation = CorrelationSource::None;
    }
    return dropped;
}

std::span<const Choice<SpectrumAxis>> spectrumAxisChoices() {
    static const std::array table{Choice<SpectrumAxis>{"height", SpectrumAxis::Height, Message("By height")},
                                  Choice<SpectrumAxis>{"charge", SpectrumAxis::Charge, Message("By charge")}};
    return table;
}

std::span<const Choice<Reference>> referenceChoices() {
    static const std::array table{Choice<Reference>{"integral", Reference::Integral, Message("Gated integral")},
                                  Choice<Reference>{"fit", Reference::Fit, Message("Full-waveform fit")}};
    return table;
}

} // namespace mvt
