#include "design_options.hpp"

#include "mvt/base/atomic_file.hpp"

namespace mvt::cli {

std::vector<Option> DesignOptions::options(std::initializer_list<std::string_view> except) {
    std::vector<Option> all = joined(
        {{{"--pulse", &pulses,
           "A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV; repeat it, each with weight=, for a population"},
          {"--noise", &noise, "sigma_th=9.51mV,kappa=1mV,sigma_tdc=5.77ps"},
          {"--window", &window, "photopeak (the default), all, or LO:HI in peak level"},
          {"--thresholds", Count{&thresholds, 1, maxThresholds}, "How many comparators; 8 by default"},
          {"--top", &top, "Top of the range; with files, it follows the peaks in the window by default"},
          {"--min-spacing", &minSpacing, "Between thresholds and from both ends; (top - b) / 2N by default"},
          {"--lock", &locked, "Levels that the ladder must keep: 20mV,300mV"},
          {"--target", &target, choicesOf(targetKinds())},
          {"--estimator", &estimator,
           "The one that a measured ladder is designed for: " + choicesOf(estimatorKinds().subspan(1))},
          {"--tdc-step", &tdcStep, "Round replayed times to this step; exact by default, unless sigma_tdc is typed"},
          {"--bins", Count{&bins, 0, 64}, "Bands of energy of a measured population; 1 for one pulse, 0 to choose"}},
         theory.options()});
    std::erase_if(all, [&](const Option& option) { return std::ranges::find(except, option.flags) != except.end(); });
    return all;
}

StudySettings DesignOptions::settings(Unit signal, const PulseFamily& family, StudySettings result) const {
    result.thresholds = thresholds > 0 ? thresholds : result.thresholds;
    result.bins = bins > 0 ? bins : result.bins;
    if (target) {
        result.target = choiceOption("--target", targetKinds(), *target).target;
    }
    if (estimator) {
        result.estimator = &choiceOption("--estimator", estimatorKinds().subspan(1), *estimator);
    }
    takeIfGiven(result.top, quantityOption("--top", top, signal));
    takeIfGiven(result.minSpacing, positiveOption("--min-spacing", minSpacing, signal));
    takeIfGiven(result.tdcStep, quantityOption("--tdc-step", tdcStep, Unit::Second));
    if (locked) {
        result.locked = withErrorSource("--lock", [&] { return Ladder::parse(*locked, signal).levels(); });
    }
    if (window) {
        result.window = withErrorSource("--window", [&] { return parseWindow(*window, signal); });
    }
    std::vector<TypedBin> typed;
    typed.reserve(pulses.size());
    for (const std::string& pulse : pulses) {
        typed.push_back(withErrorSource("--pulse", [&] { return parseTypedBin(pulse, family, signal); }));
    }
    const auto typeOver = [](Overrides& values, Overrides newer) {
        newer.merge(values);
        values = std::move(newer);
    };
    if (!typed.empty()) {
        typeOver(result.pulse, typed.front().values);
    }
    if (noise) {
        typeOver(result.noise, withErrorSource("--noise", [&] { return parseNoiseValues(*noise, signal); }));
    }
    theory.apply(result, typed.size() > 1 ? typed : std::vector<TypedBin>(), signal, family);
    if (tdcStep && result.noise.contains("sigma_tdc")) {
        warn(Message("The bounds use the typed sigma_tdc; --tdc-step only rounds replayed times."));
    }
    return result;
}

std::vector<Option> SourceOptions::options(std::initializer_list<std::string_view> except) {
    return joined({input.options(),
                   {input.familyOption()},
                   design.options(except),
                   hardware.options(),
                   {{"--project", &project, "Take the pulse, the noise and the settings from a project"}}});
}

StudySettings SourceOptions::withHardware(StudySettings settings) const {
    settings.hardware = hardware.profile(settings.hardware);
    settings.input = hardware.input.empty() ? settings.input : hardware.input;
    if (settings.hardware && !settings.hardware->polarity && !input.given()) {
        settings.hardware->polarity = polarityOption(input.polarity);
    }
    return settings;
}

SourceOptions::Opened SourceOptions::open(Progress& progress) const {
    if (input.given() && project) {
        throw Error(Message("Both files and a project are given."), Message("Give one or the other."), "--project");
    }
    if (input.given()) {
        const DataSet data = input.open();
        const ScanOptions scan = input.scanOptions();
        StudySettings settings = withHardware(design.settings(data.channel().unit, *scan.family));
        return {PulseSource(std::make_shared<const Recording>(loadRecording(data, scan, progress))),
                std::move(settings)};
    }
    if (!project && (design.pulses.empty() || !design.noise)) {
        throw Error(Message("There is no pulse to work on."),
                    Message("Give waveform files, --project, or --pulse and --noise."));
    }
    if (design.window) {
        throw Error(Message("Without waveforms there is no spectrum."),
                    Message("Give waveform files, or leave it out."), "--window");
    }
    if (project) {
        const Project saved = loadProject(*project);
        if (input.family && input.scanOptions().family != saved.family) {
            throw Error(Message("The project's pulse is of another family."), Message("Leave it out."), "--family");
        }
        StudySettings settings = withHardware(design.settings(saved.unit, *saved.family, saved.settings));
        if (!saved.typed) {
            std::ranges::for_each(dropWhatNeedsRecords(settings.design), warn);
        }
        return {PulseSource(saved.typed ? *saved.typed : withErrorSource(*project, [&] { return saved.standIn(); })),
                std::move(settings)};
    }
    const PulseFamily& family = input.family ? *input.scanOptions().family : familyNamedIn(design.pulses.front());
    const StudySettings settings = withHardware(design.settings(Unit::Volt, family));
    const Pulse pulse = withErrorSource("--pulse", [&] { return typedPulse(family, settings.pulse); });
    if (!settings.statedTdcStep()) {
        withErrorSource("--noise", [&] { return overridden(NoiseModel(), settings.noise); });
    }
    return {PulseSource(KnownPulse{.pulse = pulse}), settings};
}

SourceOptions::Opened SourceOptions::openFor(const LadderKind* kind, const SolverKind& solver,
                                             Progress& progress) const {
    Opened opened = open(progress);
    if (!design.target && kind != nullptr && kind->criterion != nullptr) {
        opened.settings.target = kind->criterion->target.value_or(opened.settings.target);
    }
    if (design.theory.subset && (kind == nullptr || kind->name != "subset")) {
        warn(Message("--subset has no effect without --criterion subset."));
    }
    if (&solver != solverKinds().data() && (kind != nullptr ? kind->needsPulses : opened.source.pulses() != nullptr)) {
        warn(Message("--solver has no effect on a ladder that is searched on recorded pulses."));
    }
    return opened;
}

std::vector<Option> LadderOptions::options() {
    return {{"--ladder", &ladder, "Levels for pulses turned upright: 54mV,105mV,... or 40counts,90counts,..."},
            {"--project", &project, "A project, for its recommended or active ladder"}};
}

std::optional<Project> LadderOptions::openProject(const std::string& output) const {
    if (ladder.has_value() == project.has_value()) {
        throw Error(Message("Exactly one ladder is needed."), Message("Give either --ladder or --project."));
    }
    if (!project) {
        return std::nullopt;
    }
    requireDifferentFiles(*project, output);
    Project saved = loadProject(*project);
    saved.requireNotAmongFiles(output);
    withErrorSource(*project, [&] { static_cast<void>(saved.ladder()); });
    return saved;
}

} // namespace mvt::cli
