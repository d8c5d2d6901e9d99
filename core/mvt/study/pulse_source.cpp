#include "mvt/study/pulse_source.hpp"

#include "mvt/pulse/bi_exponential.hpp"

namespace mvt {

SignalOrigin SignalOrigin::of(const Scan& scan) {
    const std::vector<std::filesystem::path> files = scan.data.channelFiles();
    return {scan.polarity, scan.data.channel().name, files.empty() ? "" : files.front(), scan.data.title()};
}

KnownPulse examplePulse() {
    return {BiExponential{.amplitude = 1.82_V, .decay = 40_ns, .rise = 9.7_ns, .baseline = 3.6_mV}.pulse(),
            {.thermal = 9.51_mV, .kappa = 1_mV, .tdcJitter = 5.77_ps}};
}

} // namespace mvt
