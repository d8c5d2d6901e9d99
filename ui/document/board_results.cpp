#include "ui/document/board_results.hpp"

#include "ui/text.hpp"

#include "mvt/project/project_calibration.hpp"

namespace mvt::ui {

BoardResults::BoardResults(Document& document, JobRunner& jobs, Analysis& analysis)
    : document_(document), jobs_(jobs), analysis_(analysis) {
    connect(&analysis, &Analysis::changed, this, &BoardResults::followAnalysis);
    connect(&analysis, &Analysis::resumed, this, [this] {
        study_.forgetIfUnfinished();
        replayFailed_ = false;
    });
}

bool BoardResults::hasFrontEnd() const {
    return analysis_.canMeasure() && !analysis_.basis()->setup.boards.model.isIdeal();
}

const BoardResults::Replay* BoardResults::latestReplay(LadderId id) const {
    const auto found = replays_.find(id);
    return found != replays_.end() && basis_ == analysis_.basis() &&
                   found->second.target == document_.state().settings.target
               ? &found->second
               : nullptr;
}

std::optional<BoardResults::StudyInputs> BoardResults::studyInputs() const {
    const auto active = analysis_.ladder(document_.selection().active);
    return active && analysis_.canMeasure()
               ? std::optional(StudyInputs{analysis_.basis(), active->ladder, document_.state().settings.target})
               : std::nullopt;
}

const BoardStudy* BoardResults::study() const { return study_.resultFor(studyInputs()); }

QString BoardResults::obstacle() const {
    return study_.inputs == studyInputs() && !studyError_.isEmpty() ? studyError_ : analysis_.obstacle();
}

void BoardResults::followAnalysis() {
    if (basis_ != analysis_.basis()) {
        basis_ = analysis_.basis();
        trainer_.reset();
        replays_.clear();
        replayFailed_ = false;
        jobs_.drop(Lane::BoardReplay);
    }
    if (study_.inputs && study_.inputs != studyInputs()) {
        study_ = {};
        jobs_.drop(Lane::Boards);
    }
    if (hasFrontEnd()) {
        replayLadders();
        requestStudy();
    }
}

void BoardResults::replayLadders() {
    // A running replay is left to finish and then followed up; restarting it at every mouse move would starve it.
    if (jobs_.busy(Lane::BoardReplay) || replayFailed_) {
        return;
    }
    for (const LadderId id : {document_.selection().active, document_.selection().comparison}) {
        const auto entry = analysis_.ladder(id);
        if (const Replay* known = latestReplay(id); !entry || (known != nullptr && known->ladder == entry->ladder)) {
            continue;
        }
        const auto work = [basis = basis_, known = trainer_, ladder = entry->ladder,
                           request = boardRequestOf(document_.state().settings)](JobRunner::Job& job) {
            const LibraryTrainer trainer = known ? *known : basis->setup.libraryTrainer();
            return std::pair(trainer,
                             Replay{ladder, request.target,
                                    uncalibratedErrors(basis->setup.scorer(), trainer, ladder, request, job.progress)});
        };
        const auto done = [this, id](std::pair<LibraryTrainer, Replay> result) {
            trainer_ = std::move(result.first);
            replays_.insert_or_assign(id, std::move(result.second));
            replayLadders();
            emit changed();
        };
        // The study of the boards fails in the same way, and says why.
        jobs_.start(Lane::BoardReplay, work, done, [this](const QString& /*text*/) { replayFailed_ = true; });
        return;
    }
}

void BoardResults::requestStudy() {
    const auto inputs = studyInputs();
    // It calibrates twenty boards and reads the files, which is too slow to follow a drag.
    if (!inputs || document_.inGesture() || !study_.retarget(*inputs)) {
        return;
    }
    studyError_.clear();
    const auto work = [basis = analysis_.basis(), ladder = std::get<Ladder>(*inputs),
                       request = boardRequestOf(document_.state().settings)](JobRunner::Job& job) {
        return studyBoards(basis->setup, ladder, request, job.progress);
    };
    const auto done = [this](BoardStudy study) {
        study_.result = std::move(study);
        emit changed();
    };
    jobs_.start(Lane::Boards, work, done, [this](const QString& text) {
        studyError_ = text;
        emit changed();
    });
}

void BoardResults::calibrate(const std::filesystem::path& table, const TableOptions& reading, const std::string& line) {
    const DocumentState before = document_.state();
    const auto work = [=, ladders = document_.ladderList()](JobRunner::Job& running) {
        const Project project =
            withLibrary(before.project(ladders, Training::Include, running.progress), running.progress);
        CalibrationJob job = calibrationJob(project, table, before.settings.statedFrontEnd(),
                                            line.empty() ? GainChoice() : gainFromLine(line, project));
        job.table.reading = reading;
        return calibrateTable(job, running.progress);
    };
    jobs_.start(Lane::Calibrate, work, [this, before](TableCalibration result) {
        // Corrections are in terms of the pulses that they were made with.
        if (document_.state().recording == before.recording && document_.state().away == before.away) {
            calibration_ = std::move(result);
            const QString title = tr("Calibrate a board");
            document_.beginGesture();
            // The board now runs these levels, which must not follow the next study.
            if (const auto active = analysis_.ladder(document_.selection().active);
                active && active->id == recommendedLadderId && active->ladder == calibration_->board->ladder) {
                document_.addLadder(title, {0, tr("On the board"), active->ladder, active->locked});
            }
            document_.edit(title, [this](DocumentState& state) { state.board = calibration_->board; });
            document_.endGesture();
        }
    });
}

const TableCalibration* BoardResults::lastCalibration() const {
    return calibration_ && calibration_->board == document_.state().board ? &*calibration_ : nullptr;
}

} // namespace mvt::ui
