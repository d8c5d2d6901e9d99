#pragma once

#include "ui/document/document.hpp"
#include "ui/jobs/job_runner.hpp"

#include "mvt/array/array_study.hpp"

class QTemporaryDir;

namespace mvt::ui {

/// Studies every channel of the open files. The results stay while single channels are looked at.
class ArraySurvey : public QObject {
    Q_OBJECT

public:
    ArraySurvey(Document& document, JobRunner& jobs);

    /// Runs with the document's settings. Channels that an earlier run finished with the same ones are skipped.
    void start(const LadderKind& criterion);
    [[nodiscard]] bool running() const { return jobs_.busy(Lane::Array); }

    /// Both are empty until the first run, and fill while it goes on.
    [[nodiscard]] const DetectorArray& array() const { return array_; }
    [[nodiscard]] const ArrayResults& results() const { return results_; }
    /// Whether the document's settings have changed since.
    [[nodiscard]] bool outdated() const { return settings_ != document_.state().settings; }

signals:
    void changed();

private:
    Document& document_;
    JobRunner& jobs_;
    /// The folder is shared with the job, which may outlive this.
    std::shared_ptr<QTemporaryDir> folder_;
    StudySettings settings_;
    DetectorArray array_;
    ArrayResults results_;
};

} // namespace mvt::ui
