#include "mvt/array/array_study.hpp"

#include "mvt/array/array_folder.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/hardware/grid_design.hpp"
#include "mvt/project/project_contents.hpp"
#include "mvt/project/project_file.hpp"
#include "mvt/settings/study_table.hpp"
#include "mvt/validate/cross_validation.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cstdlib>
#include <new>

namespace mvt {
namespace {

class ScratchFolder {
public:
    ScratchFolder() {
        std::error_code ignored;
        std::string name = (std::filesystem::temp_directory_path(ignored) / "mvt-array-XXXXXX").string();
        if (::mkdtemp(name.data()) == nullptr) {
            throw Error(Message("No temporary folder can be made."), Message("Name a folder to save the results in."));
        }
        path_ = name;
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

/// One channel's pulses, while it is worked on.
struct OpenChannel {
    StudySettings settings;
    StudySetup setup;

    /// Another input's grid may be shifted, or end sooner.
    [[nodiscard]] Ladder reachable(const Ladder& ladder) const {
        const std::optional<DacGrid>& grid = setup.problem.grid();
        return grid ? nearestReachable(ladder,
                                       {.count = ladder.size(), .bottom = -infinity, .top = infinity, .minSpacing = 0},
                                       *grid)
                    : ladder;
    }
};

/// Makes ladders at several quantiles of the channels' own, threshold by threshold; each rises, as all of theirs do.
std::vector<Ladder> quantileLadders(const std::vector<const ChannelResult*>& studied) {
    std::vector<Ladder> ladders;
    for (const double fraction : {0.5, 0.25, 0.1, 0.0, 0.75}) {
        std::vector<double> levels(studied.front()->own->ladder.size());
        for (std::size_t i = 0; i < levels.size(); ++i) {
            std::vector<double> own(studied.size());
            std::ranges::transform(studied, own.begin(), [&](const ChannelResult* one) { return one->own->ladder[i]; });
            levels[i] = quantile(std::move(own), fraction);
        }
        ladders.emplace_back(std::move(levels));
    }
    return ladders;
}

class ArrayRun {
public:
    ArrayRun(const ArrayJob& job, const std::filesystem::path& folder, Progress& progress,
             const ChannelObserver& observer)
        : job_(job), unit_(job.array.unit()), folder_(folder, plan(), recipe(), sources()), progress_(progress),
          observer_(observer), inner_([this](const Progress::State&) { passOnCancel(); }) {}

    ArrayResults run() {
        std::size_t reused = 0;
        forEachOfPart(Message("Studying channels"), [&](std::size_t position) {
            ChannelResult result = folder_.load(position, std::nullopt);
            if (isDone(position, result.own, LadderSharing::Each)) {
                ++reused;
            } else {
                result = {.name = result.name};
                studyChannel(position, result, std::nullopt);
            }
            return result;
        });
        ArrayResults results = folder_.load();
        results.reused = reused;
        const auto wasTried = [](const ChannelResult& channel) { return channel.own || !channel.failure.empty(); };
        if (!results.sharedLadder && std::ranges::all_of(results.channels, wasTried)) {
            results.sharedLadder = chooseShared(results.channels);
            folder_.saveShared(results);
        }
        if (results.sharedLadder) {
            forEachOfPart(Message("Trying the shared ladder"), [&](std::size_t position) {
                ChannelResult& result = results.channels[position] = folder_.load(position, results.sharedLadder);
                if (result.own && !isDone(position, result.shared, LadderSharing::Shared)) {
                    studyChannel(position, result, results.sharedLadder);
                }
                return result;
            });
        }
        return results;
    }

private:
    [[nodiscard]] ArrayResults plan() const {
        ArrayResults results{.title = job_.array.title,
                             .unit = unit_,
                             .target = job_.settings.target,
                             .criterion = std::string(job_.criterion->name),
                             .estimator = std::string(job_.settings.estimator->name),
                             .profile = job_.settings.hardware};
        for (const ArrayChannel& channel : job_.array.channels) {
            results.channels.push_back({.name = channel.name});
        }
        return results;
    }

    [[nodiscard]] std::string recipe() const {
        StudySettings settings = job_.settings;
        if (settings.hardware) {
            // Addresses change no result.
            settings.hardware->trbChains.clear();
        }
        return job_.build +
               studyTable().saved(settings).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) +
               std::string(job_.criterion->name) +
               std::string(job_.scan.polarity ? nameOf(*job_.scan.polarity) : "auto") +
               std::string(job_.scan.familyRule == FamilyRule::Automatic ? "auto" : kindOf(*job_.scan.family).name) +
               (job_.scan.gate ? fmt::format(" {}:{}", job_.scan.gate->from, job_.scan.gate->to) : "");
    }

    [[nodiscard]] std::vector<std::string> sources() const {
        std::vector<std::string> all;
        all.reserve(job_.array.channels.size());
        for (const ArrayChannel& channel : job_.array.channels) {
            all.push_back(channel.name + channel.stamp);
        }
        return all;
    }

    void passOnCancel() {
        if (progress_.cancelled()) {
            inner_.cancel();
        }
    }

    [[nodiscard]] bool isDone(std::size_t position, const std::optional<ChannelTrial>& trial,
                              LadderSharing sharing) const {
        std::error_code ignored;
        return trial &&
               (!job_.keepProjects || std::filesystem::exists(folder_.projectPath(position, sharing), ignored));
    }

    void forEachOfPart(const Message& stage, const std::function<ChannelResult(std::size_t)>& work) {
        const auto [first, step] = job_.part;
        const std::size_t total = job_.array.channels.size();
        progress_.begin(stage, (total + step - 1 - first) / step);
        for (std::size_t position = first; position < total; position += step) {
            progress_.throwIfCancelled();
            const ChannelResult result = work(position);
            if (observer_) {
                observer_(position, result);
            }
            progress_.advance();
        }
    }

    OpenChannel open(std::size_t position) {
        const DataSet data = job_.array.channels[position].open();
        if (data.channel().unit != unit_) {
            throw Error(
                Message("It is in %1, but the first channel is in %2.", symbol(data.channel().unit), symbol(unit_)),
                Message("Study files of one set-up together."));
        }
        StudySettings settings = job_.settings;
        settings.input = job_.array.channels[position].name;
        StudySetup setup = setUpStudy(loadRecording(data, job_.scan, inner_), settings);
        return {std::move(settings), std::move(setup)};
    }

    Ladder designFor(const OpenChannel& channel) {
        const LadderDesign design = job_.criterion->design(designRequest(channel.setup, channel.settings), inner_,
                                                           [this](const Iterate&) { passOnCancel(); });
        // A cancelled search returns its best so far, which must not pass for a result.
        inner_.throwIfCancelled();
        return design.ladder;
    }

    /// Adds the channel's own trial or, given the shared ladder, that one's; or else why it failed.
    void studyChannel(std::size_t position, ChannelResult& result, const std::optional<Ladder>& shared) {
        const LadderSharing sharing = shared ? LadderSharing::Shared : LadderSharing::Each;
        std::optional<Project> project;
        try {
            const OpenChannel channel = open(position);
            const StudySetup& setup = channel.setup;
            const Ladder ladder = shared ? channel.reachable(*shared) : designFor(channel);
            ladder.requireAbove(setup.problem.pulse().baseline(), unit_);
            const Trial trial = runTrial(setup, ladder, *channel.settings.estimator, inner_);
            if (job_.keepProjects) {
                OpenData data{.recording = setup.source.recording(), .polarity = job_.scan.polarity};
                data.takeFingerprints(Fingerprint::BothEnds, inner_);
                const LadderLabel own{LadderRole::Designed, job_.criterion->name, job_.criterion->title};
                project =
                    withTrial(newProject(data, channel.settings), setup, shared ? LadderLabel::shared() : own, trial);
            }
            result.failure = {};
            result.polarity = setup.source.recording()->scan.polarity;
            result.simulated = setup.source.simulated();
            result.pulsesInWindow = setup.split->pulsesInWindow;
            result.height = setup.problem.pulse().height().value;
            (shared ? result.shared : result.own) = {ladder, trial.measured.statistics[channel.settings.target]};
        } catch (const Error& error) {
            result.failure = error.remedy().empty() ? error.cause() : Message("%1 %2", error.cause(), error.remedy());
        } catch (const std::bad_alloc&) {
            result.failure = Message("Its records do not fit in memory.");
        }
        // This is outside the try, since a full disk is no fault of the channel, and stops the run.
        if (project) {
            saveProject(*project, folder_.projectPath(position, sharing));
        } else if (std::error_code ignored; std::filesystem::exists(folder_.projectPath(position, sharing), ignored)) {
            // That may be the only estimator left for a channel whose data is gone.
            result.failure =
                Message("%1 Its project from an earlier run is kept, and is for that run's ladder.", result.failure);
        }
        folder_.save(position, result, shared);
    }

    /// Adds each candidate's cross-validated loss on this channel's training pulses, as a logarithm.
    void scoreOn(std::size_t position, const std::vector<Ladder>& candidates, std::vector<double>& scores) {
        const OpenChannel channel = open(position);
        const CrossValidation validation(channel.setup.trainer(), *job_.settings.estimator, job_.settings.target);
        forEachIndex(candidates.size(), inner_, [&](std::size_t i) {
            try {
                const Ladder ladder = channel.reachable(candidates[i]);
                ladder.requireAbove(channel.setup.problem.pulse().baseline());
                scores[i] += std::log(mean(validation.losses(ladder)));
            } catch (const Error&) {
                // This is worse than any loss, but finite, so that the candidate that fails least often wins.
                constexpr double failureScore = 1e3;
                scores[i] += failureScore;
            }
        });
    }

    /// Tries a dozen candidates on a few channels that span the gains, so that the cost does not grow with the array.
    std::optional<Ladder> chooseShared(const std::vector<ChannelResult>& channels) {
        std::vector<const ChannelResult*> studied;
        for (const ChannelResult& channel : channels) {
            if (channel.own) {
                studied.push_back(&channel);
            }
        }
        if (studied.empty()) {
            return std::nullopt;
        }
        std::ranges::stable_sort(studied, {}, &ChannelResult::height);
        std::vector<Ladder> candidates = quantileLadders(studied);
        constexpr std::size_t mostSampled = 7;
        const std::size_t sampled = std::min(mostSampled, studied.size());
        std::vector<std::size_t> positions;
        for (std::size_t i = 0; i < sampled; ++i) {
            const ChannelResult* channel = studied[(2 * i + 1) * studied.size() / (2 * sampled)];
            positions.push_back(static_cast<std::size_t>(channel - channels.data()));
            candidates.push_back(channel->own->ladder);
        }
        std::vector<double> scores(candidates.size());
        progress_.begin(Message("Choosing the shared ladder"), positions.size());
        for (const std::size_t position : positions) {
            try {
                scoreOn(position, candidates, scores);
            } catch (const Error&) {
                // The channel has become unreadable since its own trial. Its shared trial will report that.
                progress_.throwIfCancelled();
            }
            progress_.advance();
        }
        return candidates[static_cast<std::size_t>(std::ranges::min_element(scores) - scores.begin())];
    }

    const ArrayJob& job_;
    Unit unit_;
    ArrayFolder folder_;
    Progress& progress_;
    const ChannelObserver& observer_;
    /// This one takes the steps within a channel, which would otherwise wipe the count of channels.
    Progress inner_;
};

} // namespace

ArrayPart ArrayPart::parse(std::string_view text) {
    const std::vector<std::string_view> sides = splitAt(text, '/');
    const std::size_t number = parseWhole(sides.front()).value_or(0);
    const std::size_t count = parseWhole(sides.back()).value_or(0);
    if (sides.size() != 2 || number < 1 || number > count) {
        throw Error(Message("\"%1\" is not a part.", text), Message("Write 1/8 to 8/8 for the parts of eight."));
    }
    return {number - 1, count};
}

std::span<const LadderKind> arrayCriteria() {
    static const std::vector<LadderKind> kinds = [] {
        std::vector all{uniformKind()};
        std::ranges::copy(ladderKinds(), std::back_inserter(all));
        return all;
    }();
    return kinds;
}

ArrayResults studyArray(const ArrayJob& job, Progress& progress, const ChannelObserver& observer) {
    if (!job.settings.estimator->seesOnlyCrossings()) {
        throw Error(Message("The estimator \"%1\" cannot run on a board.", job.settings.estimator->name),
                    Message("Choose one that works from crossing times alone."));
    }
    if (const auto& hardware = job.settings.hardware) {
        // What would fail every channel alike is said at once.
        DacGrid(*hardware, 0, Polarity::Positive, job.array.unit()).requireRoomFor(job.settings.thresholds);
    }
    if (job.folder) {
        return ArrayRun(job, *job.folder, progress, observer).run();
    }
    const ScratchFolder scratch;
    return ArrayRun(job, scratch.path(), progress, observer).run();
}

} // namespace mvt
