#include "study_source.hpp"

#include "mvt/settings/study_table.hpp"
#include "mvt/study/hardware_setup.hpp"
#include "mvt/study/partner_recording.hpp"

namespace mvt::cli {

std::vector<Option> StudySource::options() {
    return joined(
        {input.options(),
         optionsOf(studyTable(), typed, {SettingGroup::General, SettingGroup::Study, SettingGroup::Boards}),
         {input.familyOption(),
          input.gateOption(),
          {"--project", &project, "Study a project's data with its settings; the same as naming it as the FILE"},
          {"--relocate", &relocate, "Where a project's data is now: its folder, or its one file"},
          {"--pair", &pair, "A second channel of the same events, for the coincidence time resolution"},

          {"--current", &current, "A file with the ladder that the board runs today, to compare"},

          calibrateOption(&calibrate)},

         hardware.options()});
}

std::optional<Project> StudySource::openProject() const {
    const std::optional<std::string> path = projectPath();
    if (!path) {
        if (relocate) {
            throw Error(Message("Only a project's data can be relocated."), Message("Give --project."), "--relocate");
        }
        return std::nullopt;
    }
    if (input != InputOptions{.files = project ? std::vector<std::string>() : input.files} || pair) {
        throw Error(Message("A project says which data is read, and how."),
                    Message("Leave out the files and their options. For data that has moved, give --relocate."), *path);
    }
    Project saved = loadProject(*path);
    if (saved.data.typed) {
        throw Error(Message("The project is of a typed pulse, so no error can be measured."),
                    Message("Use mvt evaluate or mvt design with --project."), *path);
    }
    if (relocate) {
        saved.data.files = relocated(saved.data.files, *relocate);
    }
    return saved;
}

bool StudySource::windowIsInEnergy() const {
    return typed.contains("--window") && typed.at("--window").front().find("eV") != std::string::npos;
}

StudySettings StudySource::settings(const SettingContext& context, const SettingUse& use, StudySettings saved) const {
    TypedOptions inLevels = typed;
    if (windowIsInEnergy()) {
        inLevels.erase("--window");
    }
    StudySettings result = hardware.applied(studyTable().applied(inLevels, std::move(saved), context));
    std::ranges::for_each(studyTable().caveats(typed, result, use), warn);
    return result;
}

StudyInput StudySource::loadFiles(const std::vector<std::string>& outputs, Progress& progress) const {
    const DataSet data = input.open();
    for (const std::string& output : outputs) {
        data.requireNotAmongFiles(output);
    }
    const ScanOptions scan = input.scanOptions(familyRule);
    StudyInput study{.data = {.polarity = scan.polarity},
                     .settings = settings({data.channel().unit, scan.family},
                                          {.designUsesBins = true, .designKeepsCoverage = true})};
    // A channel that does not exist is refused before the long pass over the data.
    const std::optional<DataSet> partner = pair ? std::optional(data.withChannel(*pair)) : std::nullopt;
    study.data.recording = loadRecording(data, suitedTo(study.settings, scan), progress);
    if (partner) {
        study.data.partner = loadPartner(*study.data.recording, partner->channel().name, scan.polarity, progress);
    }
    return study;
}

StudyInput StudySource::loadSaved(const Project& saved, Progress& progress) const {
    StudySettings typedOver = settings({saved.data.unit, saved.data.family},
                                       {.designUsesBins = true, .designKeepsCoverage = true}, saved.settings);
    // A ladder made in the window is none that a study would come upon, so it is compared as the current one.
    if (saved.recommended && !saved.chosenByStudy) {
        typedOver.current = typed.contains("--ladder") ? typedOver.current : saved.ladder();
        typedOver.locked = typed.contains("--lock") ? typedOver.locked : saved.ladders[*saved.recommended].locked;
    }
    std::vector<FileWarning> warnings;
    OpenData data = openData(saved.data, progress, warnings);
    for (const FileWarning& warning : warnings) {
        printWarnings(warning.source, {warning.message});
    }
    return {std::move(data), std::move(typedOver), saved.energy};
}

void StudySource::applyEnergy(StudyInput& study) const {
    if (calibrate) {
        study.energy = energyOption(*calibrate, study.data.recording);
    }
    if (!windowIsInEnergy()) {
        return;
    }
    study.settings.window.range = withErrorSource("--window", [&] {
        const auto scale = EnergySpectrum(study.data.recording, study.settings.window.axis).scale(study.energy);
        if (!scale) {
            throw Error(Message("The spectrum is not calibrated."), Message("Name its source: --calibrate 22Na."));
        }
        return parseEnergyWindow(typed.at("--window").front(), *scale);
    });
}

StudyInput StudySource::open(const std::optional<Project>& saved, const std::vector<std::string>& outputs,
                             Progress& progress) const {
    if (current && typed.contains("--ladder")) {
        throw Error(Message("The current ladder is given twice."), Message("Give one or the other."), "--ladder");
    }
    for (const std::string& output : saved ? outputs : std::vector<std::string>()) {
        saved->data.requireNotAmongFiles(output);
    }
    StudyInput study = saved ? loadSaved(*saved, progress) : loadFiles(outputs, progress);
    applyEnergy(study);
    if (current) {
        const CurrentLadder imported = importLadderFor(*current, *study.data.source(), study.settings);
        printWarnings(*current, imported.warnings);
        study.settings.current = imported.ladder;
    }
    return study;
}

} // namespace mvt::cli
