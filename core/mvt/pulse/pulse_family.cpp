#include "mvt/pulse/pulse_family.hpp"

#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/pulse/blurred_pulse.hpp"
#include "mvt/pulse/two_decay_pulse.hpp"

namespace mvt {

std::optional<std::size_t> PulseFamily::indexOf(std::string_view name) const {
    const auto found = std::ranges::find(parameters(), name, &ParameterInfo::name);
    return found != parameters().end() ? std::optional<std::size_t>(found - parameters().begin()) : std::nullopt;
}

ResidualSums PulseFamily::residualSums(const Parameters& values, const Waveform& waveform) const {
    ResidualSums sums;
    const std::size_t count = parameters().size();
    for (std::size_t i = 0; i < waveform.size(); ++i) {
        const Differentiated model = at(values, waveform.time(i));
        sums.add(model.gradient, waveform.values[i] - model.value, count);
    }
    return sums;
}

std::span<const PulseFamilyKind> pulseFamilies() {
    static const std::array table{
        PulseFamilyKind{"bi-exponential", Message("Bi-exponential"), &BiExponential::family()},
        PulseFamilyKind{"blurred", Message("Blurred onset"), &blurredFamily()},
        PulseFamilyKind{"two-decays", Message("Two decays"), &twoDecayFamily()}};
    return table;
}

const PulseFamilyKind& kindOf(const PulseFamily& family) {
    return *std::ranges::find(pulseFamilies(), &family, &PulseFamilyKind::family);
}

} // namespace mvt
