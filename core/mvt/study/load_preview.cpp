#include "mvt/study/load_preview.hpp"

#include "mvt/characterise/typical_pulse.hpp"

namespace mvt {

std::optional<LoadPreview> previewOf(const Scan& partial) {
    const PulseList first = partial.usable();
    if (first.empty()) {
        return std::nullopt;
    }
    // A dozen traces show the shape, and are quick to read again.
    constexpr std::size_t shown = 12;
    const Pulses traces = Pulses(first).first(std::min(first.size(), shown));
    Progress unreported;
    return LoadPreview{spectrumOf(partial), alignTraces(traces, medianPulse(traces), unreported), partial.pulses.size(),
                       partial.unit(), partial.data};
}

} // namespace mvt
