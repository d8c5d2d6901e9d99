#include "mvt/project/project.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/study/hardware_setup.hpp"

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
        if (same != ladders.end() && same->name == "current") {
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
    if (estimatorFor(ladder()) == nullptr) {
        throw Error(Message("The project holds no estimator for its ladder."),
                    Message("Open it with recorded pulses, and save it again."));
    }
    return *trained;
}

SignalOrigin Project::origin() const {
    if (typed) {
        return {};
    }
    const std::filesystem::path first = files.empty() ? "" : files.front().path;
    return {polarity, reading.channel, first,
            files.empty() ? "the demo" : first.filename().string() + (files.size() > 1 ? " and others" : "")};
}

KnownPulse Project::standIn() const {
    if (!calibration) {
        throw Error(Message("The project was saved before its pulses could be analysed."),
                    Message("Open it with its data, mend what the window reports, and save it again."));
    }
    return {.pulse = calibration->point.pulse,
            .noise = calibration->point.noise,
            .top = calibration->top,
            .unit = unit,
            .simulated = simulated,
            .bandwidth = std::isnan(calibration->bandwidth) ? std::nullopt : std::optional(calibration->bandwidth),
            .origin = origin()};
}

LadderExport Project::exportFor(const std::optional<HardwareProfile>& hardware) const {
    const SignalOrigin from = origin();
    const StoredEstimator* stored = estimatorFor(ladder());
    return {.channels = {{ladder(), polarity, inputNameOf(hardware, settings.input, from)}},
            .unit = unit,
            .simulated = simulated,
            .profile = hardware,
            .origin = fmt::format("{}, the {} ladder", from.description(), ladders.at(*recommended).name),
            .estimator = stored != nullptr ? stored->calibrated : nullptr};
}

TableJob Project::tableJob(std::filesystem::path table, const EstimatorKind* kind) const {
    const StoredEstimator& stored = estimator();
    const bool own = kind == nullptr || kind == stored.kind;
    if (!own && (kind != &calibratedEstimator() || !stored.calibrated)) {
        throw Error(Message("The project does not hold the estimator \"%1\".", kind->name),
                    Message("It recommends \"%1\"; a study saves that and the calibrated one.", stored.kind->name));
    }
    TableJob job = tableJobOf(stored, std::move(table));
    job.estimator = own ? job.estimator : stored.calibrated->estimator;
    return job;
}

void Project::requireNotAmongFiles(const std::filesystem::path& output) const {
    for (const DataFile& file : files) {
        requireDifferentFiles(file.path, output);
    }
}

} // namespace mvt
