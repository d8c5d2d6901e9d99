#include "design_options.hpp"

#include "mvt/base/atomic_file.hpp"

namespace mvt::cli {

std::vector<Option> DesignOptions::pointOptions() {
    return {{"--pulse", &pulse, "A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV"},
            {"--noise", &noise, "sigma_th=9.51mV,kappa=1mV,sigma_tdc=5.77ps"}};
}

std::vector<Option> DesignOptions::options() {
    return joined(
        {pointOptions(),
         {{"--window", &window, "photopeak (the default), all, or LO:HI in peak level"},
          {"--thresholds", Count{&thresholds, 1, maxThresholds}, "How many comparators"},
          {"--top", &top, "Top of the range; with files, it follows the peaks in the window by default"},
          {"--min-spacing", &minSpacing, "Between thresholds and from both ends; (top - b) / 2N by default"},
          {"--lock", &locked, "Levels that the ladder must keep: 20mV,300mV"},
          {"--target", &target, choicesOf(targetKinds())},
          {"--estimator", &estimator,
           "The one that a measured ladder is designed for: " + choicesOf(estimatorKinds().subspan(1))},
          {"--tdc-step", &tdcStep, "Round replayed times to this step; exact by default, unless sigma_tdc is typed"},
          {"--bins", Count{&bins, 0, 64},
           "Bands of energy for bias-aware and minimax ladders; 1 for one pulse, 0 to choose"}}});
}

StudySettings DesignOptions::settings(Unit signal) const {
    StudySettings result{.thresholds = thresholds,
                         .target = choiceOption("--target", targetKinds(), target).target,
                         .top = quantityOption("--top", top, signal),
                         .minSpacing = positiveOption("--min-spacing", minSpacing, signal),
                         .estimator = &choiceOption("--estimator", estimatorKinds().subspan(1), estimator),
                         .bins = bins > 0 ? std::optional(bins) : std::nullopt,
                         .tdcStep = quantityOption("--tdc-step", tdcStep, Unit::Second)};
    if (locked) {
        result.locked = blaming("--lock", [&] { return Ladder::parse(*locked, signal).levels(); });
    }
    if (window) {
        result.window = blaming("--window", [&] { return parseWindow(*window, signal); });
    }
    if (pulse) {
        result.pulse =
            blaming("--pulse", [&] { return parsePulseValues(*pulse, *pulseFamilies().front().family, signal); });
    }
    if (noise) {
        result.noise = blaming("--noise", [&] { return parseNoiseValues(*noise, signal); });
    }
    return result;
}

DesignPoint DesignOptions::typedPoint() const {
    const StudySettings typed = settings(Unit::Volt);
    return {blaming("--pulse", [&] { return typedPulse(*pulseFamilies().front().family, typed.pulse); }),
            blaming("--noise", [&] {
                return overridden(NoiseModel{.tdcJitter = typed.tdcStep.value_or(0) / std::sqrt(12.0)}, typed.noise);
            })};
}

std::vector<Option> LadderOptions::options() {
    return {{"--ladder", &ladder, "Levels for pulses turned upright: 54mV,105mV,... or 40counts,90counts,..."},
            {"--project", &project, "A project saved by study, for its recommendation"}};
}

std::optional<Project> LadderOptions::openProject(const std::string& output) const {
    if (ladder.has_value() == project.has_value()) {
        throw Error(Message("Exactly one ladder is needed."), Message("Give either --ladder or --project."));
    }
    if (!project) {
        return std::nullopt;
    }
    requireDifferentFiles(*project, output);
    return loadProject(*project);
}

} // namespace mvt::cli
