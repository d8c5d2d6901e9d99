#include "mvt/project/stored_data.hpp"

#include "mvt/base/atomic_file.hpp"

namespace mvt {

SignalOrigin DataReference::origin() const {
    if (typed) {
        return {};
    }
    const std::filesystem::path first = files.empty() ? "" : files.front().path;
    return {polarity, reading.channel, first,
            files.empty() ? "the demo" : first.filename().string() + (files.size() > 1 ? " and others" : "")};
}

void DataReference::requireNotAmongFiles(const std::filesystem::path& output) const {
    for (const DataFile& file : files) {
        requireDifferentFiles(file.path, output);
    }
}

StoredSetup StoredSetup::of(const StudySetup& setup) {
    const DesignProblem& problem = setup.problem;
    return {setup.split ? setup.split->window : Window(),
            problem.point(),
            problem.constraints().top,
            problem.bandwidth(),
            setup.frontEnd,
            problem.recordedFloor(),
            problem.frontEndModel()};
}

ReadoutBasis StoredData::readoutBasis(const StoredEstimator& stored,
                                      const std::shared_ptr<const CalibratedBoard>& calibration) const {
    const bool applies = calibration && library && calibration->ladder == stored.ladder;
    return {stored.ladder,           stored.estimator, setup->boards,
            setup->frontEnd.tdcStep, library,          applies ? calibration : nullptr};
}

KnownPulse StoredData::standIn() const {
    if (!setup) {
        throw Error(Message("The project was saved before its pulses could be analysed."),
                    Message("Open it with its data, mend what the window reports, and save it again."));
    }
    return {.pulse = setup->point.pulse,
            .noise = setup->point.noise,
            .top = setup->top,
            .unit = unit,
            .simulated = simulated,
            .bandwidth = std::isnan(setup->bandwidth) ? std::nullopt : std::optional(setup->bandwidth),
            .origin = origin(),
            .noiseFloor = setup->noiseFloor};
}

} // namespace mvt
