#pragma once

#include "mvt/base/progress.hpp"

#include <QObject>

#include <cstdint>
#include <deque>
#include <functional>
#include <future>
#include <map>
#include <memory>
#include <mutex>
#include <type_traits>
#include <vector>

namespace mvt::ui {

/// A lane runs one job at a time. The status bar reports on the first lane that is busy.
enum class Lane : std::uint8_t {
    Load,
    Gate,
    Save,
    Report,
    Export,
    Reconstruct,
    Calibrate,
    Array,
    Recommend,
    Sweep,
    Optimise,
    SetUp,
    Replay,
    BoardReplay,
    PaperReplay,
    Scan,
    Verdict,
    Mismatch,
    Breakdown,
    Audit,
    Boards,
    Families,
    ReferenceNoise,
    Traces
};

/// Runs work on other threads and hands the results to the window's thread.
/// Work must capture only values and immutable snapshots: it can outlive whoever started it.
class JobRunner : public QObject {
    Q_OBJECT

public:
    using Callback = std::function<void()>;

    struct Job {
        Progress progress;
        /// Runs a callback on the window's thread, unless the job has been superseded by then.
        std::function<void(Callback)> post;
    };

    JobRunner() = default;
    /// Cancels every job and waits for it.
    ~JobRunner() override;

    /// Supersedes the lane's job. `done` gets what `work` returns; if that throws an Error, `onError` gets its
    /// text, or else failed() is emitted.
    template <typename Work, typename Done>
    void start(Lane lane, Work work, Done done, std::function<void(const QString&)> onError = {}) {
        launch(
            lane,
            [work = std::move(work), done = std::move(done)](Job& job) -> Callback {
                auto result = std::make_shared<std::invoke_result_t<const Work&, Job&>>(work(job));
                return [done, result] { done(std::move(*result)); };
            },
            std::move(onError));
    }

    /// Cancels the lane's job and ignores whatever it returns.
    void drop(Lane lane);
    /// Asks the lane's job to stop, as the Cancel button does. A job that returns its best result so far still delivers
    /// it.
    void cancel(Lane lane);
    void cancelAll();

    [[nodiscard]] bool busy() const { return !current_.empty(); }
    [[nodiscard]] bool busy(Lane lane) const { return current_.contains(lane); }
    [[nodiscard]] Progress::State progress() const;

signals:
    /// A job began or ended.
    void activityChanged();
    void failed(const QString& text);
    /// The lane that failed with this text has started another job.
    void retried(const QString& failure);

private slots:
    void runPosted();

private:
    void launch(Lane lane, std::function<Callback(Job&)> work, std::function<void(const QString&)> onError);

    std::map<Lane, std::shared_ptr<Job>> current_;
    std::map<Lane, QString> failures_;
    std::mutex postedMutex_;
    std::deque<Callback> posted_;
    /// Each job has its own thread, so that a long one cannot keep others from starting. These threads only feed core's
    /// own pool.
    std::vector<std::future<void>> threads_;
};

} // namespace mvt::ui
