#include "mvt/pulse/pulse_family.hpp"

#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/blurred_pulse.hpp"
#include "mvt/pulse/template_pulse.hpp"
#include "mvt/pulse/two_decay_pulse.hpp"

#include <algorithm>

namespace mvt {

std::optional<std::size_t> PulseFamily::indexOf(std::string_view name) const {
    const auto found = std::ranges::find(parameters(), name, &ParameterInfo::name);
    return found != parameters().end() ? std::optional<std::size_t>(found - parameters().begin()) : std::nullopt;
}

bool PulseFamily::locateEdges(const Parameters& values, EdgeBatch& edges) const {
    const std::size_t count = parameters().size();
    for (std::size_t edge = 0; edge < edges.padded(); edge += 2) {
        const auto pair = edge < edges.count ? crossings(values, edges.levels[edge])
                                             : CrossingPair{edges.times[edge - 2], edges.times[edge - 1]};
        if (!pair) {
            return false;
        }
        edges.times[edge] = pair->rise;
        edges.times[edge + 1] = pair->fall;
        for (const std::size_t i : {edge, edge + 1}) {
            const Parameters gradient = at(values, edges.times[i]).gradient;
            for (std::size_t parameter = 0; parameter < count; ++parameter) {
                edges.gradients[parameter][i] = gradient[parameter];
            }
        }
    }
    return true;
}

void PulseFamily::sample(const Parameters& values, double start, double interval, std::span<double> samples) const {
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] = at(values, start + static_cast<double>(i) * interval).value;
    }
}

NormalEquations PulseFamily::residualSums(const Parameters& values, const Waveform& waveform) const {
    NormalEquations sums;
    const std::size_t count = parameters().size();
    for (std::size_t i = 0; i < waveform.size(); ++i) {
        const ValueAndGradient model = at(values, waveform.time(i));
        sums.add(model.gradient, waveform.values[i] - model.value, count);
    }
    return sums;
}

std::span<const PulseFamilyKind> pulseFamilies() {
    static const std::array table{
        PulseFamilyKind{"bi-exponential", Message("Bi-exponential"), &BiExponential::family()},
        PulseFamilyKind{"blurred", Message("Blurred onset"), &blurredFamily()},
        PulseFamilyKind{"two-decays", Message("Two decays"), &twoDecayFamily()},
        PulseFamilyKind{"template", Message("Template"), &unmeasuredTemplate()}};
    return table;
}

const PulseFamilyKind& kindOf(const PulseFamily& family) {
    const PulseFamily* listed = templateShapeOf(family) != nullptr ? &unmeasuredTemplate() : &family;
    return *std::ranges::find(pulseFamilies(), listed, &PulseFamilyKind::family);
}

} // namespace mvt
