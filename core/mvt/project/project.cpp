#include "mvt/project/project.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/study/board_input.hpp"
#include "mvt/study/ladder_label.hpp"

#include <fmt/format.h>

namespace mvt {

void StoredLadder::lockNearest(std::vector<double> levels) {
    for (double& lock : levels) {
        lock = std::ranges::min(ladder.levels(), {}, [&](double level) { return std::abs(level - lock); });
    }
    std::ranges::sort(levels);
    locked.assign(levels.begin(), std::ranges::unique(levels).begin());
}

void StoredLadder::putOn(const DacGrid& grid) {
    Ladder real = grid.rounded(ladder);
    wanted = wanted.value_or(ladder);
    ladder = std::move(real);
    lockNearest(locked);
}

void Project::moveLocksToLadders() {
    for (StoredLadder& stored : ladders) {
        const auto isLevel = [&](double lock) { return std::ranges::count(stored.ladder.levels(), lock) > 0; };
        // Version 1 did not say which ladders have the locks.
        if (stored.locked.empty() && std::ranges::all_of(settings.locked, isLevel)) {
            stored.lockNearest(settings.locked);
        }
        stored.automatic = stored.automatic && stored.locked.empty();
    }
    settings.locked.clear();
}

void Project::keepLaddersOf(const Project& earlier) {
    board = earlier.board;
    for (StoredLadder stored : earlier.ladders) {
        const auto same = std::ranges::find(ladders, stored.ladder, &StoredLadder::ladder);
        if (same != ladders.end() && same->name == LadderLabel::current().name) {
            *same = {stored.name, stored.ladder, stored.unit, false, stored.locked, stored.wanted};
        } else if (same == ladders.end() && !stored.automatic) {
            const std::string stem = stored.name;
            for (int number = 2; std::ranges::count(ladders, stored.name, &StoredLadder::name) > 0; ++number) {
                stored.name = fmt::format("{} {}", stem, number);
            }
            ladders.push_back(std::move(stored));
        }
    }
}

const Ladder& Project::ladder() const {
    if (!recommended) {
        throw Error(Message("The project has no active ladder."),
                    Message("Open it in the window, choose one, and save it again."));
    }
    return ladders.at(*recommended).ladder;
}

const StoredEstimator& Project::estimator() const {
    if (data.estimatorFor(ladder()) == nullptr) {
        throw Error(Message("The project holds no estimator for its ladder."),
                    Message("Open it with recorded pulses, and save it again."));
    }
    return *data.trained;
}

LadderExport Project::exportFor(const std::optional<HardwareProfile>& hardware, std::string_view channel) const {
    const SignalOrigin from = data.origin();
    const StoredEstimator* stored = data.estimatorFor(ladder());
    return {.channels = {{ladder(), data.polarity, inputNameOf(hardware, settings.input, from)}},
            .unit = data.unit,
            .simulated = data.simulated,
            .profile = hardware,
            .origin = fmt::format("{}, the {} ladder", from.description(), ladders.at(*recommended).name),
            .estimator = stored != nullptr ? estimatorForChannel(readoutBasis(), channel, stored->exported) : nullptr};
}

TableJob Project::tableJob(std::filesystem::path table, const EstimatorKind* kind) const {
    const StoredEstimator& stored = estimator();
    const bool own = kind == nullptr || kind == stored.kind;
    if (!own && (!stored.exported || kind != &stored.exported->kind())) {
        throw Error(Message("The project does not hold the estimator \"%1\".", kind->name),
                    Message("It recommends \"%1\"; a study saves that and the calibrated one.", stored.kind->name));
    }
    TableJob job{.table = std::move(table), .basis = readoutBasis(), .unit = data.unit, .simulated = data.simulated};
    if (job.basis.calibration && kind != nullptr && !kind->exports) {
        throw Error(Message("A calibrated board is read with the calibrated estimator only."),
                    Message("Leave the estimator to the project."));
    }
    job.basis.estimator = own ? stored.estimator : stored.exported->estimator;
    return job;
}

std::optional<Message> Project::unusedCalibration() const {
    if (!board || (recommended && board->ladder == ladder())) {
        return std::nullopt;
    }
    return Message("The project's corrections were made for another ladder than its active one, and are not used.");
}

double Project::levelOfEnergy(double electronVolts) const {
    if (energy.empty() || !data.setup) {
        throw Error(Message("The project's spectrum has no scale in keV."),
                    Message("Name the recording's source in its study, or give the level at which the recording would "
                            "have this line."));
    }
    const EnergyLine from = energy.size() > 1 ? energy.front() : EnergyLine{0, data.setup->point.pulse.baseline()};
    return std::lerp(from.level, energy.back().level,
                     (electronVolts - from.energy) / (energy.back().energy - from.energy));
}

std::shared_ptr<const EstimatorExport> estimatorForChannel(const ReadoutBasis& basis, std::string_view channel,
                                                           std::shared_ptr<const EstimatorExport> uncalibrated) {
    if (!basis.calibration || !uncalibrated) {
        return uncalibrated;
    }
    const bool isClear = basis.calibration->channels.size() == 1 || !channel.empty();
    const BoardCalibration* own = isClear ? basis.calibration->of(channel) : nullptr;
    return own != nullptr ? calibratedExport(basis, *own, uncalibrated->typical) : nullptr;
}

} // namespace mvt
