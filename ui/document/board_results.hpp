#pragma once

#include "ui/document/analysis.hpp"

#include "mvt/study/table_calibration.hpp"

namespace mvt::ui {

/// Keeps what is known of real boards up to date: errors over drawn ones, and the calibration of one.
class BoardResults : public QObject {
    Q_OBJECT

public:
    BoardResults(Document& document, JobRunner& jobs, Analysis& analysis);

    /// Whether there are recorded pulses and a front end that is not ideal.
    [[nodiscard]] bool hasFrontEnd() const;

    /// The error before calibration follows a drag, so these may be for levels that have moved since.
    struct Replay {
        Ladder ladder;
        Target target;
        BoardErrors errors;
    };
    /// Returns null until one is measured for this ladder on the present basis.
    [[nodiscard]] const Replay* latestReplay(LadderId id) const;

    /// The study is of the active ladder, and null until it is ready. With a front end it follows every edit by itself;
    /// without one, only once it is asked for.
    [[nodiscard]] const BoardStudy* study() const;
    void requestStudy();
    /// Says why there is no study.
    [[nodiscard]] QString obstacle() const;

    /// Calibrates the active ladder in a worker, and stores the corrections in one undo step. `line` may be empty.
    void calibrate(const std::filesystem::path& table, const TableOptions& reading, const std::string& line);
    /// Returns null unless the document's corrections were made since it was opened.
    [[nodiscard]] const TableCalibration* lastCalibration() const;

signals:
    void changed();

private:
    using StudyInputs = std::tuple<std::shared_ptr<const DesignBasis>, Ladder, Target>;

    [[nodiscard]] std::optional<StudyInputs> studyInputs() const;
    void followAnalysis();
    void replayLadders();

    Document& document_;
    JobRunner& jobs_;
    Analysis& analysis_;
    /// The trainer and the replays are of this basis.
    std::shared_ptr<const DesignBasis> basis_;
    std::optional<LibraryTrainer> trainer_;
    std::map<LadderId, Replay> replays_;
    bool replayFailed_ = false;
    Cached<StudyInputs, BoardStudy> study_;
    QString studyError_;
    std::optional<TableCalibration> calibration_;
};

} // namespace mvt::ui
