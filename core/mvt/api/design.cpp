#include "mvt/api/contents.hpp"
#include "mvt/api/conversions.hpp"
#include "mvt/base/named_table.hpp"
#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/present/project_summary.hpp"
#include "mvt/project/project_contents.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/settings/typed_values.hpp"

namespace mvt::api {

const BoardReadout& Design::Contents::readout() const {
    const std::scoped_lock lock(mutex);
    if (!madeReadout) {
        const ReadoutBasis basis = project.readoutBasis();
        madeReadout = basis.calibration ? basis.calibrated(*basis.calibration->of("")) : basis.uncalibrated();
    }
    return *madeReadout;
}

Design Design::study(const std::vector<std::filesystem::path>& files, const StudyOptions& options) {
    Progress unwatched;
    const OpenData open =
        openData(DataSet(files, {options.channel, options.sampleInterval, options.voltsPerCount}), {}, unwatched);
    const StudySettings settings{.window = parseWindow(options.window, open.unit()),
                                 .thresholds = validThresholdCount(options.thresholds),
                                 .target = rowNamed(targetKinds(), options.target).target,
                                 .hardware = options.profile.empty() ? std::nullopt
                                                                     : std::optional(findProfile(options.profile))};
    return Design(std::make_shared<const Contents>(
        withStudy(newProject(open, settings), runStudy(open.recording, settings, unwatched))));
}

Design Design::open(const std::filesystem::path& project) {
    Project saved = loadProject(project);
    const std::optional<Message> unused = saved.unusedCalibration();
    return Design(
        std::make_shared<const Contents>(std::move(saved), unused ? std::vector{*unused} : std::vector<Message>()));
}

std::vector<double> Design::thresholds() const { return contents_->project.ladder().levels(); }

bool Design::simulated() const { return contents_->project.data.simulated; }

MeasuredError Design::measuredError() const {
    const ErrorStatistics& error = contents_->project.estimator().heldOutError;
    return {error.tested, error.reconstructed, error.median, error.sigma};
}

std::optional<PulseValues> Design::reconstruct(std::span<const double> rises, std::span<const double> falls) const {
    const StoredEstimator& stored = contents_->project.estimator();
    const std::size_t count = stored.ladder.size();
    if (rises.size() != count || falls.size() != count) {
        throw Error(Message("The ladder has %1 thresholds, but there are %2 rises and %3 falls.", count, rises.size(),
                            falls.size()),
                    Message("Give NaN for a threshold that is not crossed."));
    }
    EdgeTimes edges(count);
    for (std::size_t i = 0; i < count; ++i) {
        edges[i] = {rises[i], falls[i]};
    }
    // This interface has no place for a flag, so it gives no answer that would need one on a board taken as ideal.
    const Estimate estimate = contents_->readout().estimate(edges);
    const bool expectsSkews = contents_->readout().corrections().allowedShare == 0 || contents_->project.board;
    if (estimate.flag == EstimateFlag::EdgeMissing || (estimate.flag == EstimateFlag::OutOfOrder && !expectsSkews)) {
        return std::nullopt;
    }
    return estimate.status == EstimateStatus::Ok ? std::optional(pulseValuesOf(estimate.values)) : std::nullopt;
}

std::vector<Message> Design::warnings() const { return contents_->warnings; }

std::string Design::summary() const { return text::report(contents_->project); }

void Design::save(const std::filesystem::path& project) const {
    contents_->project.data.requireNotAmongFiles(project);
    saveProject(contents_->project, project);
}

std::vector<Message> Design::exportLadder(const std::filesystem::path& file) const {
    const Project& project = contents_->project;
    project.data.requireNotAmongFiles(file);
    return exportBoard(boardOf(project.exportFor(project.settings.hardware)), exportFormatFor(file), file);
}

} // namespace mvt::api
