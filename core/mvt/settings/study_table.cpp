#include "mvt/settings/study_table.hpp"

#include "mvt/settings/study_forms.hpp"

namespace mvt {
namespace {

using StudyRow = Setting<StudySettings>;

Message windowAxisCaveat(const StudySettings& /*settings*/, const SettingUse& use) {
    return use.hasRecordedPulses ? Message() : Message("--window-by has no effect without recorded pulses.");
}

Message estimatorCaveat(const StudySettings& /*settings*/, const SettingUse& use) {
    return use.hasRecordedPulses ? Message() : Message("--estimator has no effect without recorded pulses.");
}

Message referenceCaveat(const StudySettings& /*settings*/, const SettingUse& use) {
    return use.hasRecordedPulses ? Message() : Message("--score-against has no effect without recorded pulses.");
}

Message answeredCaveat(const StudySettings& /*settings*/, const SettingUse& use) {
    return use.hasRecordedPulses && use.designKeepsCoverage
               ? Message()
               : Message("--answered has no effect unless a measured ladder is designed.");
}

Message binsCaveat(const StudySettings& settings, const SettingUse& use) {
    if (!use.hasRecordedPulses) {
        return Message("--bins has no effect without recorded pulses.");
    }
    return use.designUsesBins || isMeasured(settings.design.population)
               ? Message()
               : Message("--bins has no effect unless the population or the criterion uses bands of energy.");
}

Message tdcStepCaveat(const StudySettings& settings, const SettingUse& /*use*/) {
    return settings.noise.contains("sigma_tdc")
               ? Message("The bounds use the typed sigma_tdc; --tdc-step only rounds replayed times.")
               : Message();
}

Message subsetCaveat(const StudySettings& /*settings*/, const SettingUse& use) {
    return use.designUsesSubset ? Message() : Message("--subset has no effect without --criterion subset.");
}

Message poolingCaveat(const StudySettings& settings, const SettingUse& /*use*/) {
    return settings.design.population == PopulationSource::Typical
               ? Message("--pooling has no effect without a population.")
               : Message();
}

Message toleranceCaveat(const StudySettings& settings, const SettingUse& /*use*/) {
    return settings.tolerance.box.contains("t0")
               ? Message("A tolerance of t0 has no effect: no bound depends on when a pulse arrives.")
               : Message();
}

Message frontEndCaveat(const StudySettings& /*settings*/, const SettingUse& use) {
    return use.hasRecordedPulses
               ? Message()
               : Message("Without recorded pulses, only the offset, gain and baseline of --front-end have "
                         "an effect, on the simulated boards.");
}

Message requirementCaveat(const StudySettings& settings, const SettingUse& /*use*/) {
    if (settings.statedFrontEnd().values.empty()) {
        return Message("--require has no effect without a front end.");
    }
    return settings.board.requiredError->relative == kindOf(settings.target).isSize()
               ? Message()
               : Message("--require has no effect: give a share for a size, and a time for the time.");
}

void requireOnePopulation(const StudySettings& /*settings*/, const TypedOptions& typed) {
    const bool weights = typed.contains("--weights");
    const bool pulses = typed.contains("--pulse") && typed.at("--pulse").size() > 1;
    const bool another = typed.contains("--population") && typed.at("--population").front() != "typed";
    if ((weights && pulses) || ((weights || pulses) && another)) {
        throw Error(Message("The population is given twice."),
                    Message("Give one of --population, --weights and several --pulse."));
    }
}

template <typename Row> std::string listed(std::span<const Row> table) { return commaSeparated(namesIn(table)); }

std::vector<StudyRow> studyRows() {
    using namespace form;
    using enum SettingGroup;
    using S = StudySettings;
    using D = DesignSettings;
    using T = ToleranceSettings;
    // Each band of energy needs its own pulses, and slows a design.
    constexpr std::size_t mostBins = 64;
    return {
        windowAxisSetting({.flags = "--window-by",
                           .key = "window_by",
                           .help = "What the window chooses pulses by: height (the default) or charge",
                           .addedLater = true,
                           .caveat = windowAxisCaveat}),
        windowSetting({"--window", "window", "photopeak (the default), all, or LO:HI in peak level, charge or keV"}),
        settingAt<&S::thresholds>(StudyRow{.flags = "--thresholds",
                                           .key = "thresholds",
                                           .help = "How many comparators; 8 by default",
                                           .alwaysStated = true},
                                  count(1, maxThresholds)),
        settingAt<&S::target>(
            StudyRow{.flags = "--target", .key = "target", .help = listed(targetKinds()), .alwaysStated = true},
            choice(targetKinds(), &TargetKind::target)),
        settingAt<&S::reference>(
            StudyRow{.flags = "--score-against",
                     .key = "score_against",
                     .help =
                         "What errors are measured against: integral (the gated area, or the smoothed maximum) or fit",
                     .addedLater = true,
                     .olderProjects = "fit",
                     .caveat = referenceCaveat},
            choice(referenceChoices())),
        settingAt<&S::estimator>(
            StudyRow{.flags = "--estimator",
                     .key = "estimator",
                     .help = "The one that a measured ladder is designed for: " + listed(choosableEstimators()),
                     .caveat = estimatorCaveat},
            choice(choosableEstimators(), [](const EstimatorKind& kind) { return &kind; })),
        noiseSetting({"--noise", "noise", "sigma_th=9.51mV,kappa=1mV,sigma_tdc=5.77ps"}),
        settingAt<&S::top>(
            StudyRow{"--top", "top_v", "Top of the range; with files, it follows the peaks in the window by default"},
            quantity(Unit::Volt)),
        settingAt<&S::minSpacing>(StudyRow{"--min-spacing", "min_spacing_v",
                                           "Between thresholds and from both ends; (top - b) / 2N by default"},
                                  quantity(Unit::Volt, Sign::Positive)),
        settingAt<&S::locked>(StudyRow{"--lock", "locked_v", "Levels that the ladder must keep: 20mV,300mV"}, levels()),
        settingAt<&S::bins>(StudyRow{.flags = "--bins",
                                     .key = "bins",
                                     .help = "Bands of energy of a measured population; 1 for one pulse, 0 to choose",
                                     .caveat = binsCaveat},
                            countOrZero(mostBins)),
        settingAt<&S::tdcStep>(
            StudyRow{.flags = "--tdc-step",
                     .key = "tdc_step_s",
                     .help = "Round replayed times to this step; exact by default, unless sigma_tdc is typed",
                     .caveat = tdcStepCaveat},
            quantity(Unit::Second)),
        settingAt<&S::hysteresis>(StudyRow{"--hysteresis", "hysteresis_v",
                                           "For comparing crossing rules; twice the noise at half height by default",
                                           Study},
                                  quantity(Unit::Volt)),
        settingAt<&S::current>(StudyRow{.flags = "--ladder",
                                        .key = "current_v",
                                        .help = "The levels that the board runs today, to compare: 54mV,105mV,...",
                                        .group = Study,
                                        .addedLater = true},
                               optional(ladder())),
        settingAt<&S::hardware>(StudyRow{.flags = "--dac", .key = "hardware", .group = Hardware, .addedLater = true},
                                optional(profile())),
        settingAt<&S::input>(StudyRow{.flags = "--input", .key = "input", .group = Hardware, .addedLater = true},
                             freeText()),
        settingAt<&S::board, &BoardSettings::frontEnd>(
            StudyRow{.flags = "--front-end",
                     .key = "board/front_end",
                     .help = listed(frontEndPresets()) +
                             ", a file, or values as in offset=3mV,skew=1ns: " + listed(frontEndEffects()),
                     .addedLater = true,
                     .caveat = frontEndCaveat},
            optional(frontEnd())),
        settingAt<&S::board, &BoardSettings::requiredError>(
            StudyRow{
                .flags = "--require",
                .key = "board/required_error",
                .help =
                    "The error that the front end's budget is for: 2%, or 100ps; a fifth over the ideal one by default",
                .group = Study,
                .addedLater = true,
                .caveat = requirementCaveat},
            optional(errorSize())),
        settingAt<&S::board, &BoardSettings::rates>(
            StudyRow{.flags = "--rates",
                     .key = "board/rates_hz",
                     .help = "Count rates at which to measure error and loss: 100kHz,1MHz; with a front end, a series "
                             "by default",
                     .group = Study,
                     .addedLater = true},
            rates()),
        pulseSetting({"--pulse", "pulse",
                      "A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV; repeat it, each with weight=, for a population"}),
        settingAt<&S::design, &D::population>(
            StudyRow{"--population", "design/population", "The pulses to design for: " + listed(populationChoices())},
            choice(populationChoices())),
        weightsSetting({"--weights", "design/typed_bins",
                        "A typed population, as shares of the typical height with weights: 50%:1,100%:3"}),
        settingAt<&S::design, &D::fixed>(
            StudyRow{"--fixed", "design/fixed", "Parameters that the bounds take as known: tau_d,tau_r,b"},
            parameterNames()),
        settingAt<&S::design, &D::subset>(StudyRow{.flags = "--subset",
                                                   .key = "design/subset",
                                                   .help = "The parameters of interest, for --criterion subset: A,t0",
                                                   .caveat = subsetCaveat},
                                          parameterNames()),
        settingAt<&S::design, &D::pooling>(StudyRow{.flags = "--pooling",
                                                    .key = "design/pooling",
                                                    .help = "Over the population: " + listed(poolingChoices()),
                                                    .caveat = poolingCaveat},
                                           choice(poolingChoices())),
        settingAt<&S::design, &D::relative>(
            StudyRow{"--relative", "design/relative", "Pool a target's relative variances, not its absolute ones"},
            onOrOff()),
        settingAt<&S::design, &D::bandwidth>(
            StudyRow{"--bandwidth", "design/bandwidth_hz",
                     "Of the front end; with files, it is found from the baseline by default"},
            quantity(Unit::Hertz, Sign::Positive)),
        settingAt<&S::design, &D::correlation>(
            StudyRow{"--correlation", "design/correlation",
                     "Of the noise between crossings: " + listed(correlationChoices())},
            choice(correlationChoices())),
        settingAt<&S::design, &D::spacing>(
            StudyRow{"--spacing", "design/spacing",
                     "The rule, unless --min-spacing is typed: " + listed(spacingChoices())},
            choice(spacingChoices())),
        settingAt<&S::design, &D::lowest>(
            StudyRow{"--lowest", "design/lowest_v",
                     "No threshold goes under this level; with files, the noise floor by default"},
            quantity(Unit::Volt)),
        settingAt<&S::design, &D::pairGap>(
            StudyRow{"--pair-gap", "design/pair_gap_s", "The least time between a threshold's rise and its fall"},
            quantity(Unit::Second)),
        settingAt<&S::design, &D::falseRate>(
            StudyRow{"--false-rate", "design/false_rate_hz",
                     "Triggers by noise that may be tolerated, which sets a noise floor: 100Hz"},
            quantity(Unit::Hertz, Sign::Positive)),
        settingAt<&S::design, &D::leastActive>(
            StudyRow{"--least-active", "design/least_active", "Thresholds that every bin must cross"},
            countOrZero(maxThresholds)),
        settingAt<&S::design, &D::leastAnswered>(
            StudyRow{.flags = "--answered",
                     .key = "design/least_answered",
                     .help = "The share of all usable pulses that a measured ladder must answer; 98% by default",
                     .addedLater = true,
                     .caveat = answeredCaveat},
            partOfWhole()),
        settingAt<&S::tolerance, &T::box>(
            StudyRow{.flags = "--tolerance",
                     .key = "audit/tolerances",
                     .help = "Half-widths of the box of pulses: A=5%,tau_d=2ns; the fits' spread by default",
                     .caveat = toleranceCaveat},
            tolerances()),
        settingAt<&S::tolerance, &T::offset>(
            StudyRow{"--offset", "audit/offset",
                     "Sigma of each comparator's offset in the audit; the front end's, or 0.5% of the height", Boards},
            amount(Unit::Volt)),
        settingAt<&S::tolerance, &T::gain>(StudyRow{"--gain-drift", "audit/gain_drift",
                                                    "Sigma of the gain in the audit; the front end's, or 1%", Boards},
                                           share()),
        settingAt<&S::tolerance, &T::upstream>(StudyRow{"--upstream", "audit/upstream",
                                                        "Sigma that the detector adds, for the FWHM: 4%, or volts of A",
                                                        LadderReport},
                                               amount(Unit::Volt)),
    };
}

} // namespace

const SettingTable<StudySettings>& studyTable() {
    static const SettingTable<StudySettings> table(studyRows(), requireOnePopulation);
    return table;
}

} // namespace mvt
