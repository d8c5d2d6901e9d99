#include "theory_options.hpp"

#include "shared_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

namespace mvt::cli {

std::vector<Option> TheoryOptions::options() {
    return {
        {"--fixed", &fixed, "Parameters that the bounds take as known: tau_d,tau_r,b"},
        {"--subset", &subset, "The parameters of interest, for --criterion subset: A,t0"},
        {"--population", &population, "The pulses to design for: " + choicesOf(populationChoices())},
        {"--weights", &weights, "A typed population, as shares of the typical height with weights: 50%:1,100%:3"},
        {"--pooling", &pooling, "Over the population: " + choicesOf(poolingChoices())},
        {"--relative", &relative, "Pool a target's relative variances, not its absolute ones"},
        {"--bandwidth", &bandwidth, "Of the front end; with files, it is found from the baseline by default"},
        {"--correlation", &correlation, "Of the noise between crossings: " + choicesOf(correlationChoices())},
        {"--spacing", &spacing, "The rule, unless --min-spacing is typed: " + choicesOf(spacingChoices())},
        {"--lowest", &lowest, "No threshold goes under this level"},
        {"--pair-gap", &pairGap, "The least time between a threshold's rise and its fall"},
        {"--false-rate", &falseRate, "Triggers by noise that may be tolerated, which sets a noise floor: 100Hz"},
        {"--least-active", Count{&leastActive, 0, maxThresholds}, "Thresholds that every bin must cross"},
        {"--tolerance", &tolerances, "Half-widths of the box of pulses: A=5%,tau_d=2ns; the fits' spread by default"}};
}

void TheoryOptions::apply(StudySettings& settings, const std::vector<TypedBin>& pulses, Unit signal,
                          const PulseFamily& family) const {
    DesignSettings& design = settings.design;
    if (fixed) {
        design.fixed = withErrorSource("--fixed", [&] { return parseParameterNames(*fixed, family); });
    }
    if (subset) {
        design.subset = withErrorSource("--subset", [&] { return parseParameterNames(*subset, family); });
    }
    const bool typed = weights || !pulses.empty();
    if ((weights && !pulses.empty()) || (typed && population.value_or("typed") != "typed")) {
        throw Error(Message("The population is given twice."),
                    Message("Give one of --population, --weights and several --pulse."));
    }
    if (typed) {
        design.typedBins =
            weights ? withErrorSource("--weights", [&] { return parseHeightWeights(*weights); }) : pulses;
        design.population = PopulationSource::Typed;
    }
    const auto choose = [](const char* flag, auto table, const std::optional<std::string>& name, auto& setting) {
        setting = name ? choiceOption(flag, table, *name).value : setting;
    };
    choose("--population", populationChoices(), population, design.population);
    choose("--pooling", poolingChoices(), pooling, design.pooling);
    choose("--correlation", correlationChoices(), correlation, design.correlation);
    choose("--spacing", spacingChoices(), spacing, design.spacing);
    design.relative |= relative;
    takeIfGiven(design.bandwidth, positiveOption("--bandwidth", bandwidth, Unit::Hertz));
    takeIfGiven(design.lowest, quantityOption("--lowest", lowest, signal));
    takeIfGiven(design.pairGap, quantityOption("--pair-gap", pairGap, Unit::Second));
    takeIfGiven(design.falseRate, positiveOption("--false-rate", falseRate, Unit::Hertz));
    design.leastActive = leastActive > 0 ? leastActive : design.leastActive;
    if (tolerances) {
        settings.audit.tolerances =
            withErrorSource("--tolerance", [&] { return parseTolerances(*tolerances, family, signal); });
    }
}

std::vector<Option> AuditOptions::boardOptions() {
    return {{"--offset", &offset, "Sigma of each comparator's offset; 0.5% of the height by default"},
            {"--gain-drift", &gainDrift, "Sigma of the gain; 1% by default"}};
}

std::vector<Option> AuditOptions::options() {
    return joined(
        {{{"--robustness", &robustness, "Audit the ladder against the tolerances, offsets and gain drift"}},
         boardOptions(),
         {{"--upstream", &upstream, "Sigma that the detector adds, for the FWHM: 4%, or volts of A"},
          {"--ripple", &ripple, "Assume the pulses depart from the model by size sin(x / time): size=5mV,time=10ns"}}});
}

void AuditOptions::apply(ToleranceSettings& audit, Unit signal) const {
    const auto amount = [](const char* flag, const std::optional<std::string>& text, Unit unit, Amount otherwise) {
        return text ? withErrorSource(flag, [&] { return parseAmount(*text, unit); }) : otherwise;
    };
    audit.offset = amount("--offset", offset, signal, audit.offset);
    audit.gain = amount("--gain-drift", gainDrift, Unit::None, {audit.gain}).value;
    audit.upstream = amount("--upstream", upstream, signal, audit.upstream);
}

LadderReport AuditOptions::report(const PulseSource& source, const Calibration& calibration, StudySettings settings,
                                  const Ladder& ladder, const Context& context) const {
    apply(settings.audit, source.unit());
    const ReportOptions options{
        .residual =
            ripple ? withErrorSource("--ripple", [&] { return parseRipple(*ripple, source.unit()); }) : ModelResidual(),
        .audit = robustness || offset || gainDrift || !settings.audit.tolerances.empty(),
        .seed = context.seed};
    return reportOnLadder(source, calibration, settings, ladder, options, context.progress);
}

std::string printed(const LadderReport& report, const Context& context) {
    std::ranges::for_each(report.predicted.warnings, warn);
    return context.json ? json::report(report) : text::report(report);
}

} // namespace mvt::cli
