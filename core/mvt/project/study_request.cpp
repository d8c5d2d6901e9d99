#include "mvt/project/study_request.hpp"

#include "mvt/settings/study_table.hpp"
#include "mvt/settings/typed_values.hpp"
#include "mvt/study/hardware_setup.hpp"
#include "mvt/study/partner_recording.hpp"

namespace mvt {

ScanOptions suitedTo(const StudySettings& settings, ScanOptions scan, const Warn& warn) {
    if (scan.familyRule == FamilyRule::Automatic && !suitsATemplate(settings)) {
        warn(Message("The options name parameters of the bi-exponential, so that family is kept. Give --family to "
                     "choose it yourself."));
        scan.familyRule = FamilyRule::Given;
    }
    return scan;
}

EnergyCalibration energyLinesOf(const std::string& typed, const std::shared_ptr<const Recording>& recording,
                                const Warn& warn) {
    const EnergySpectrum heights(recording, SpectrumAxis::Height);
    const auto [lines, warning] =
        withErrorSource("--calibrate", [&] { return parseEnergyCalibration(typed, heights); });
    if (!warning.empty()) {
        warn(warning);
    }
    return lines;
}

bool StudyRequest::windowIsInEnergy() const {
    return typed.contains("--window") && typed.at("--window").front().find("eV") != std::string::npos;
}

void StudyRequest::requireOneCurrentLadder() const {
    if (current && typed.contains("--ladder")) {
        throw Error(Message("The current ladder is given twice."), Message("Give one or the other."), "--ladder");
    }
}

StudySettings StudyRequest::settings(const SettingContext& context, const SettingUse& use, StudySettings saved) const {
    TypedOptions inLevels = typed;
    if (windowIsInEnergy()) {
        inLevels.erase("--window");
    }
    StudySettings result = hardware.applied(studyTable().applied(inLevels, std::move(saved), context));
    std::ranges::for_each(studyTable().caveats(typed, result, use), warn);
    return result;
}

StudyInput StudyRequest::load(const DataSet& data, const ScanOptions& scan, Progress& progress) const {
    StudyInput study{.data = {.polarity = scan.polarity},
                     .settings = settings({data.channel().unit, scan.family},
                                          {.designUsesBins = true, .designKeepsCoverage = true})};
    // A channel that does not exist is refused before the long pass over the data.
    const std::optional<DataSet> partner = pair ? std::optional(data.withChannel(*pair)) : std::nullopt;
    study.data.recording = loadRecording(data, suitedTo(study.settings, scan, warn), progress);
    if (partner) {
        study.data.partner = loadPartner(*study.data.recording, partner->channel().name, scan.polarity, progress);
    }
    return study;
}

void StudyRequest::applyEnergyAndCurrentLadder(StudyInput& study) const {
    if (calibrate) {
        study.energy = energyLinesOf(*calibrate, study.data.recording, warn);
    }
    if (windowIsInEnergy()) {
        study.settings.window.range = withErrorSource("--window", [&] {
            const auto scale = EnergySpectrum(study.data.recording, study.settings.window.axis).scale(study.energy);
            if (!scale) {
                throw Error(Message("The spectrum is not calibrated."), Message("Name its source: --calibrate 22Na."));
            }
            return parseEnergyWindow(typed.at("--window").front(), *scale);
        });
    }
    if (current) {
        const CurrentLadder imported = importLadderFor(*current, *study.data.source(), study.settings);
        for (const Message& warning : imported.warnings) {
            warn(Message("%1: %2", *current, warning));
        }
        study.settings.current = imported.ladder;
    }
}

} // namespace mvt
