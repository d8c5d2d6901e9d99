#include "source_options.hpp"

#include "mvt/settings/study_table.hpp"

namespace mvt::cli {

std::vector<Option> SourceOptions::options(std::initializer_list<SettingGroup> groups,
                                           std::initializer_list<std::string_view> except) {
    return joined({input.options(),
                   {input.familyOption(), input.gateOption()},
                   optionsOf(studyTable(), typed, groups, except),
                   hardware.options(),
                   {{"--project", &project, "Take the pulse, the noise and the settings from a project"}}});
}

StudySettings SourceOptions::settings(const SettingContext& context, StudySettings saved) const {
    StudySettings result = hardware.applied(studyTable().applied(typed, std::move(saved), context));
    if (result.hardware && !result.hardware->polarity && !input.given()) {
        result.hardware->polarity = polarityOption(input.polarity);
    }
    return result;
}

SourceOptions::Opened SourceOptions::openProject() const {
    const Project saved = loadProject(*project);
    const StoredData& data = saved.data;
    if (const PulseFamily* named = input.family ? namedFamily(*input.family) : nullptr;
        named != nullptr && named != kindOf(*data.family).family) {
        throw Error(Message("The project's pulse is of another family."), Message("Leave it out."), "--family");
    }
    StudySettings typedOver = settings({data.unit, data.family}, saved.settings);
    if (!data.typed) {
        std::ranges::for_each(dropWhatNeedsRecords(typedOver.design), warn);
    }
    return {PulseSource(data.typed ? *data.typed : withErrorSource(*project, [&] { return data.standIn(); })),
            std::move(typedOver)};
}

SourceOptions::Opened SourceOptions::openTypedPulse() const {
    const PulseFamily& family = typedFamily(input.family, typed.at("--pulse").front());
    const StudySettings all = settings({Unit::Volt, &family});
    const Pulse pulse = withErrorSource("--pulse", [&] { return typedPulse(family, all.pulse); });
    if (!all.statedTdcStep()) {
        withErrorSource("--noise", [&] { return overridden(NoiseModel(), all.noise); });
    }
    return {PulseSource(KnownPulse{.pulse = pulse}), all};
}

SourceOptions::Opened SourceOptions::openSource(Progress& progress) const {
    if (input.given() && project) {
        throw Error(Message("Both files and a project are given."), Message("Give one or the other."), "--project");
    }
    if (input.given()) {
        const DataSet data = input.open();
        const ScanOptions scan = input.scanOptions();
        // Settings that are not valid are refused before the long pass over the data.
        StudySettings all = settings({data.channel().unit, scan.family});
        const auto recording = loadRecording(data, suitedTo(all, scan, warn), progress);
        printFamilyNotes(*recording);
        return {PulseSource(recording), std::move(all)};
    }
    if (!project && (!typed.contains("--pulse") || !typed.contains("--noise"))) {
        throw Error(Message("There is no pulse to work on."),
                    Message("Give waveform files, --project, or --pulse and --noise."));
    }
    if (typed.contains("--window")) {
        throw Error(Message("Without waveforms there is no spectrum."),
                    Message("Give waveform files, or leave it out."), "--window");
    }
    for (const auto& [flag, texts] : input.reading) {
        warn(Message("%1 has no effect without waveform files.", flag));
    }
    if (input.gate) {
        warn(Message("%1 has no effect without waveform files.", "--gate"));
    }
    return project ? openProject() : openTypedPulse();
}

SourceOptions::Opened SourceOptions::open(const LadderKind* kind, const SolverKind& solver, Progress& progress) const {
    Opened opened = openSource(progress);
    const CriterionKind* criterion = kind != nullptr ? kind->criterion : nullptr;
    if (!typed.contains("--target") && criterion != nullptr) {
        opened.settings.target = criterion->target.value_or(opened.settings.target);
    }

    const bool hasPulses = opened.source.hasPulses();
    std::ranges::for_each(
        studyTable().caveats(typed, opened.settings,
                             kind != nullptr ? kind->useOfSettings(hasPulses)
                                             : SettingUse{.hasRecordedPulses = hasPulses, .designKeepsCoverage = true}),
        warn);
    if (&solver != solverKinds().data() && (kind != nullptr ? kind->needsPulses : hasPulses)) {
        warn(Message("--solver has no effect on a ladder that is searched on recorded pulses."));
    }
    return opened;
}

} // namespace mvt::cli
