#include "study_source.hpp"

#include "mvt/settings/study_table.hpp"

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

StudySettings StudySource::settings(const SettingContext& context, const SettingUse& use, StudySettings saved) const {
    return request().settings(context, use, std::move(saved));
}

StudyInput StudySource::loadFiles(const std::vector<std::string>& outputs, Progress& progress) const {
    const DataSet data = input.open();
    for (const std::string& output : outputs) {
        data.requireNotAmongFiles(output);
    }
    return request().load(data, input.scanOptions(familyRule), progress);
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

StudyInput StudySource::open(const std::optional<Project>& saved, const std::vector<std::string>& outputs,
                             Progress& progress) const {
    request().requireOneCurrentLadder();
    for (const std::string& output : saved ? outputs : std::vector<std::string>()) {
        saved->data.requireNotAmongFiles(output);
    }
    StudyInput study = saved ? loadSaved(*saved, progress) : loadFiles(outputs, progress);
    request().applyEnergyAndCurrentLadder(study);
    return study;
}

} // namespace mvt::cli
