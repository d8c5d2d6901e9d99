#include "mvt/characterise/family_comparison.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/template_fit.hpp"
#include "mvt/characterise/waveform_fit.hpp"
#include "mvt/pulse/template_pulse.hpp"

namespace mvt {
namespace {

struct ScoredFit {
    std::optional<Pulse> pulse;
    double residual = infinity;
    double criterion = infinity;
};

ScoredFit scoreFamily(const PulseFamily& family, const Waveform& waveform, const PulseSummary& summary,
                      double lobeEnd) {
    ScoredFit scored{fitWaveform(waveform, Pulse(family, family.guess(*summary.shape.landmarks)))};
    if (!scored.pulse) {
        return scored;
    }
    // One stretch for all families, without the baseline that would dilute their differences, or an undershoot, which
    // none of them has.
    CrossingPair extent = summary.fit->extent();
    extent.fall = std::min(extent.fall, summary.shape.halfRise + lobeEnd);
    const std::size_t first = std::max(waveform.sampleAfter(extent.rise), waveform.edgeSamples());
    const std::size_t end = std::min(waveform.sampleAfter(extent.fall), waveform.size() - waveform.edgeSamples());
    double squares = 0;
    for (std::size_t i = first; i < end; ++i) {
        squares += square(waveform.values[i] - scored.pulse->value(waveform.time(i)));
    }
    const auto samples = static_cast<double>(std::max(end, first + 1) - first);
    // Rounding is no misfit that another family could mend.
    scored.residual = std::max(std::sqrt(squares / samples), 1e-7 * summary.shape.height());
    scored.criterion =
        2 * samples * std::log(scored.residual) + static_cast<double>(family.parameters().size()) * std::log(samples);
    return scored;
}

FamilyFit summariseFamily(const PulseFamilyKind& kind, std::vector<ScoredFit> scores,
                          const std::vector<ScoredFit>& reference) {
    std::vector<double> differences(scores.size());
    std::ranges::transform(scores, reference, differences.begin(), [](const ScoredFit& one, const ScoredFit& other) {
        return one.criterion - other.criterion;
    });
    std::ranges::sort(scores, {}, &ScoredFit::residual);
    const ScoredFit& middle = scores[scores.size() / 2];
    return {.kind = &kind,
            .converged = static_cast<std::size_t>(
                std::ranges::count_if(scores, [](const ScoredFit& one) { return one.pulse.has_value(); })),
            .residual = middle.residual,
            .informationCriterion = median(finiteValues(differences)),
            .example = middle.pulse};
}

} // namespace

FamilyComparison compareFamilies(Pulses pulses, const MeanShape& shape, Progress& progress) {
    // The slow families take a while on each record, and an odd count has a middle pulse.
    constexpr std::size_t mostFitted = 41;
    const PulseList sample = spreadSample(pulses, mostFitted);
    const std::span<const PulseFamilyKind> families = pulseFamilies();
    const PulseFamily* measured = templateOf(shape);
    const double lobeEnd = measured != nullptr ? shape.mainLobe().to : infinity;
    std::vector scores(families.size(), std::vector<ScoredFit>(sample.size()));
    progress.begin(Message("Comparing pulse families"), sample.size());
    forEachIndex(sample.size(), progress, [&](std::size_t i) {
        const Waveform waveform = sample[i].waveform();
        for (std::size_t family = 0; family < families.size(); ++family) {
            const PulseFamily* listed = families[family].family;
            if (const PulseFamily* fitted = listed == &unmeasuredTemplate() ? measured : listed) {
                scores[family][i] = scoreFamily(*fitted, waveform, sample[i].summary(), lobeEnd);
            }
        }
    });
    FamilyComparison comparison{.pulses = sample.size(),
                                .noise = sample.size() == 1 ? noValue
                                                            : median(collect(sample, [](const PulseSummary& pulse) {
                                                                  return pulse.shape.noiseWithRounding();
                                                              }))};
    for (std::size_t family = 0; family < families.size(); ++family) {
        const FamilyFit& fit =
            comparison.fits.emplace_back(summariseFamily(families[family], scores[family], scores[0]));
        const FamilyFit& best = comparison.fits[comparison.best];
        // With thousands of samples the criterion favours any extra parameter, so the gain must be visible too.
        constexpr double visiblyLower = 0.98;
        if (fit.residual < visiblyLower * best.residual && !(fit.informationCriterion >= best.informationCriterion)) {
            comparison.best = family;
        }
    }
    return comparison;
}

} // namespace mvt
