#include "mvt/mvt.hpp"

#include "mvt/api/conversions.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/pulse/bi_exponential.hpp"
#include "mvt/study/ladder_kinds.hpp"

namespace mvt::api {
namespace {

KnownPulse knownPulseOf(const Detector& detector) {
    const KnownPulse known{
        BiExponential{detector.amplitude, 0, detector.decay, detector.rise, detector.baseline}.pulse(),
        {detector.thermalNoise, detector.shotNoise, detector.tdcJitter}};
    known.pulse.requireValid();
    known.noise.requireValid();
    return known;
}

} // namespace

std::optional<PulseValues> predictedSigmas(const Detector& detector, std::span<const double> thresholds) {
    const KnownPulse known = knownPulseOf(detector);
    const Ladder ladder({thresholds.begin(), thresholds.end()});
    ladder.requireAbove(detector.baseline);
    const auto precision = evaluate({known.pulse, known.noise}, ladder).precision;
    return precision ? std::optional(pulseValuesOf(precision->sigma)) : std::nullopt;
}

std::vector<double> designLadder(const Detector& detector, std::size_t count, double top, std::string_view criterion) {
    const StudySettings settings{.thresholds = validThresholdCount(count), .top = top};
    const StudySetup setup = setUpStudy(PulseSource(knownPulseOf(detector)), settings);
    Progress unwatched;
    return rowNamed(ladderKinds(), criterion).design(designRequest(setup, settings), unwatched, {}).ladder.levels();
}

std::string_view version() { return MVT_VERSION; }

} // namespace mvt::api
