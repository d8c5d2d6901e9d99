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

LadderExport Project::exportFor(const std::optional<HardwareProfile>& hardware) const {
    const SignalOrigin from = data.origin();
    const StoredEstimator* stored = data.estimatorFor(ladder());
    return {.channels = {{ladder(), data.polarity, inputNameOf(hardware, settings.input, from)}},
            .unit = data.unit,
            .simulated = data.simulated,
            .profile = hardware,
            .origin = fmt::format("{}, the {} ladder", from.description(), ladders.at(*recommended).name),
            .estimator = stored != nullptr ? stored->exported : nullptr};
}

TableJob Project::tableJob(std::filesystem::path table, const EstimatorKind* kind) const {
    const StoredEstimator& stored = estimator();
    const bool own = kind == nullptr || kind == stored.kind;
    if (!own && (!stored.exported || kind != &stored.exported->kind())) {
        throw Error(Message("The project does not hold the estimator \"%1\".", kind->name),
                    Message("It recommends \"%1\"; a study saves that and the calibrated one.", stored.kind->name));
    }
    TableJob job = data.tableJobOf(stored, std::move(table));
    job.estimator = own ? job.estimator : stored.exported->estimator;
    return job;
}

} // namespace mvt
