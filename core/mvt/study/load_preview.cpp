#include "mvt/study/load_preview.hpp"

#include "mvt/characterise/typical_pulse.hpp"

namespace mvt {

std::optional<LoadPreview> previewOf(const Scan& partial) {
    std::vector<std::size_t> first = partial.usable();
    if (first.empty()) {
        return std::nullopt;
    }
    first.resize(std::min<std::size_t>(first.size(), 12));
    Progress unreported;
    return LoadPreview{spectrumOf(partial), alignTraces(partial, first, medianPulse(partial, first), unreported),
                       partial.pulses.size(), partial.unit(), partial.data};
}

} // namespace mvt
