#include "table_options.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/present/front_end_report.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/project/project_calibration.hpp"
#include "mvt/project/project_file.hpp"

namespace mvt::cli {
namespace {

class CalibrateCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {table_.options(),
             {{"--project", &project_, "The project whose ladder the board runs; its waveforms are not needed", true},
              {"--save", &save_, "Write the project with the board's corrections, for reconstruct and export"},
              {"--front-end", &frontEnd_, "What is known of the board, as for study; the project's by default"},
              {"--line", &line_,
               "Take the gain from this line, and not from the recording's source: 511keV, or its level there"},
              {"--keep-gain", &keepGain_, "Take the gain to be the recording's"}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        if (line_ && keepGain_) {
            throw Error(Message("The gain is given twice."), Message("Give one or the other."), "--keep-gain");
        }
        Project project = loadProject(project_);
        if (save_) {
            requireWritable(*save_);
            requireDifferentFiles(table_.table, *save_);
            requireDifferentFiles(table_.map.value_or(""), *save_);
            project.data.requireNotAmongFiles(*save_);
        }
        project = withErrorSource(project_, [&] { return withLibrary(std::move(project), context.progress); });
        GainChoice gain{keepGain_ ? GainSource::None : GainSource::Spectrum};
        if (line_) {
            gain = withErrorSource("--line", [&] { return gainFromLine(*line_, project); });
        }
        CalibrationJob job = calibrationJob(project, table_.table, frontEndOption(frontEnd_, project.data.unit), gain);
        job.table.reading = table_.reading();
        const TableCalibration result = calibrateTable(job, context.progress);
        table_.warnOf(calibrationWarnings(result));
        if (!save_) {
            warn(Message("The corrections are only shown. Give --save to keep them."));
        } else {
            if (project.unusedCalibration()) {
                warn(Message("The corrections for another ladder that the project held are replaced."));
            }
            project.board = result.board;
            saveProject(project, *save_);
        }
        return context.json ? json::report(result, save_.value_or(""))
                            : text::report(result) + (save_ ? text::writtenFile(*save_, nullptr) : "");
    }

private:
    BoardTableOptions table_;
    std::string project_;
    std::optional<std::string> save_;
    std::optional<std::string> frontEnd_;
    std::optional<std::string> line_;
    bool keepGain_ = false;
};

} // namespace

CommandKind calibrateCommand() {
    return {"calibrate", "Learn a board's offsets, delays and gain from its own events",
            std::make_unique<CalibrateCommand>()};
}

} // namespace mvt::cli
