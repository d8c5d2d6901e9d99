// One channel's calibration against its study, both as whole processes.

#include "tests/bench/peers.hpp"

#include "mvt/base/statistics.hpp"

#include <filesystem>

namespace mvt::bench {
namespace {

void measureCalibration(benchmark::State& state) {
    const std::filesystem::path folder = std::filesystem::temp_directory_path() / "mvt-bench-calibration";
    std::filesystem::create_directories(folder);
    const auto secondsFor = [&](const std::string& arguments) {
        const double before = wallSeconds();
        outputOf("cd '" + folder.string() + "' && '" MVT_PROGRAM "' " + arguments + " > /dev/null && echo done");
        return wallSeconds() - before;
    };
    secondsFor("simulate -o pulses.h5 --pulses 1000 --samples 1000");
    secondsFor("simulate -o run.h5 --pulses 500 --samples 1000 --seed 2");
    double study = infinity;
    double calibration = infinity;
    for ([[maybe_unused]] auto iteration : state) {
        // A study without a front end is the quicker one, and so the harder peer.
        study = std::min(study, secondsFor("study pulses.h5 --thresholds 4 --save p.mvt"));
        secondsFor("digitise run.h5 --project p.mvt --front-end offset=3%,skew=2ns,fall_skew=4ns,gain=5% -o board.csv");
        calibration = std::min(calibration, secondsFor("calibrate board.csv --project p.mvt --save board.mvt"));
        state.SetIterationTime(calibration);
    }
    state.counters = {{"s", calibration}, {"study s", study}, {"x study", study / calibration}};
    std::filesystem::remove_all(folder);
}

} // namespace

void registerCalibration() {
    benchmark::RegisterBenchmark("calibrate", measureCalibration)->Iterations(3)->UseManualTime();
}

} // namespace mvt::bench
