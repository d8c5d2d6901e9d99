#include "study_source.hpp"

#include "mvt/study/hardware_setup.hpp"

namespace mvt::cli {

std::vector<Option> StudySource::options() {
    return joined(
        {input.options(),
         design.options(),
         {input.familyOption(),
          {"--project", &project, "Study a project's data with its settings; the same as naming it as the FILE"},
          {"--relocate", &relocate, "Where a project's data is now: its folder, or its one file"},
          {"--pair", &pair, "A second channel of the same events, for the coincidence time resolution"},
          {"--hysteresis", &hysteresis, "For comparing crossing rules; twice the noise at half height by default"},
          {"--current", &current, "A file with the ladder that the board runs today, to compare"},
          {"--ladder", &ladder, "The same as typed levels: 54mV,105mV,..."},
          calibrateOption(&calibrate)},
         audit.boardOptions(),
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
    if (saved.typed) {
        throw Error(Message("The project is of a typed pulse, so no error can be measured."),
                    Message("Use mvt evaluate or mvt design with --project."), *path);
    }
    if (relocate) {
        saved.files = relocated(saved.files, *relocate);
    }
    return saved;
}

StudySettings StudySource::settings(Unit unit, const PulseFamily& family, StudySettings saved) const {
    DesignOptions inLevels = design;
    if (windowIsInEnergy()) {
        inLevels.window.reset();
    }
    StudySettings result = inLevels.settings(unit, family, std::move(saved));
    takeIfGiven(result.hysteresis, quantityOption("--hysteresis", hysteresis, unit));
    result.hardware = hardware.profile(result.hardware);
    result.input = hardware.input.empty() ? result.input : hardware.input;
    audit.apply(result.audit, unit);
    return result;
}

Work StudySource::loadFiles(const std::vector<std::string>& outputs, Progress& progress) const {
    const DataSet data = input.open();
    for (const std::string& output : outputs) {
        data.requireNotAmongFiles(output);
    }
    const ScanOptions scan = input.scanOptions();
    Work work{.polarity = scan.polarity, .settings = settings(data.channel().unit, *scan.family)};
    if (pair) {
        work.partner = std::make_shared<const Recording>(loadRecording(data.withChannel(*pair), scan, progress));
    }
    work.recording = std::make_shared<const Recording>(loadRecording(data, scan, progress));
    return work;
}

Work StudySource::loadSaved(const Project& saved, Progress& progress) const {
    StudySettings typedOver = settings(saved.unit, *saved.family, saved.settings);
    // A ladder made in the window is none that a study would come upon, so it is compared as the current one.
    if (saved.recommended && !saved.chosenByStudy) {
        typedOver.current = saved.ladder();
        typedOver.locked = design.locked ? typedOver.locked : saved.ladders[*saved.recommended].locked;
    }
    std::vector<FileWarning> warnings;
    Work work = reopen(saved, progress, warnings);
    for (const FileWarning& warning : warnings) {
        printWarnings(warning.source, {warning.message});
    }
    work.settings = std::move(typedOver);
    return work;
}

void StudySource::applyEnergy(Work& work) const {
    if (calibrate) {
        work.energy = energyOption(*calibrate, work.recording);
    }
    if (!windowIsInEnergy()) {
        return;
    }
    work.settings.window = withErrorSource("--window", [&] {
        const auto scale = EnergySpectrum(work.recording, SpectrumAxis::Height).scale(work.energy);
        if (!scale) {
            throw Error(Message("The spectrum is not calibrated."), Message("Name its source: --calibrate 22Na."));
        }
        return parseEnergyWindow(*design.window, *scale);
    });
}

void StudySource::applyCurrent(Work& work) const {
    if (current) {
        const CurrentLadder imported = importLadderFor(*current, *work.source(), work.settings);
        printWarnings(*current, imported.warnings);
        work.settings.current = imported.ladder;
    } else if (ladder) {
        work.settings.current = ladderOption(*ladder, work.unit());
    }
}

Work StudySource::open(const std::optional<Project>& saved, const std::vector<std::string>& outputs,
                       Progress& progress) const {
    if (current && ladder) {
        throw Error(Message("The current ladder is given twice."), Message("Give one or the other."), "--ladder");
    }
    for (const std::string& output : saved ? outputs : std::vector<std::string>()) {
        saved->requireNotAmongFiles(output);
    }
    Work work = saved ? loadSaved(*saved, progress) : loadFiles(outputs, progress);
    applyEnergy(work);
    applyCurrent(work);
    return work;
}

} // namespace mvt::cli
