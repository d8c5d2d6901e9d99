// Millions of events: `mvt reconstruct` as a whole process against md5sum, and Python against the C++ kernel.

#include "tests/bench/peers.hpp"

#include "mvt/io/crossings/crossing_table.hpp"
#include "mvt/mvt.hpp"
#include "mvt/project/project_file.hpp"

#include <fmt/format.h>
#include <unistd.h>

namespace mvt::bench {
namespace {

/// A project and the events of its simulated pulses, in a folder that goes with it.
class SimulatedRun {
public:
    explicit SimulatedRun(std::size_t thresholds) {
        std::filesystem::create_directories(folder_);
        const api::Pulses pulses = api::Pulses::simulated({.records = 3000, .samples = 1000});
        const api::Design design = api::Study::run(pulses, {{"thresholds", std::to_string(thresholds)}}).design();
        design.save(file("run.mvt"));
        const api::Crossings crossings = design.digitise(pulses);
        for (std::size_t i = 0; i < crossings.rises.size(); ++i) {
            (i % thresholds == 0 ? events_.emplace_back() : events_.back())
                .push_back({crossings.rises[i], crossings.falls[i]});
        }
    }
    SimulatedRun(const SimulatedRun&) = delete;
    SimulatedRun& operator=(const SimulatedRun&) = delete;
    ~SimulatedRun() {
        std::error_code ignored;
        std::filesystem::remove_all(folder_, ignored);
    }

    [[nodiscard]] std::string file(const std::string& name) const { return (folder_ / name).string(); }

    /// The events are repeated until there are so many.
    void produce(std::size_t count, const EdgeSink& sink) const {
        for (std::size_t event = 0; event < count; ++event) {
            sink(events_[event % events_.size()]);
        }
    }

    void writeTable(const std::string& name, std::size_t count) const {
        writeCrossingFile(file(name), events_.front().size(), true,
                          [&](const EdgeSink& sink) { produce(count, sink); });
    }

private:
    std::filesystem::path folder_ =
        std::filesystem::temp_directory_path() / ("mvt-bench-events-" + std::to_string(::getpid()));
    std::vector<EdgeTimes> events_;
};

constexpr std::size_t benchEvents = 3'000'000;

void measureTable(benchmark::State& state, const std::string& ending, std::size_t thresholds) {
    const SimulatedRun run(thresholds);
    run.writeTable("long." + ending, benchEvents);
    run.writeTable("short." + ending, benchEvents / 10);
    const std::string output = run.file("events." + ending);
    const auto timed = [](const std::string& command, double& seconds) {
        const double before = wallSeconds();
        std::string printed = outputOf(command);
        seconds = std::min(seconds, wallSeconds() - before);
        return printed;
    };
    // Each run gives its peak memory in megabytes.
    const auto reconstruct = [&](const std::string& table, double& seconds) {
        std::filesystem::remove(output);
        const std::string command =
            fmt::format("/usr/bin/time -f %M '{}' reconstruct '{}' --project '{}' -o '{}' --threads 2 2>&1 >/dev/null",
                        MVT_PROGRAM, run.file(table + '.' + ending), run.file("run.mvt"), output);
        return std::stod(timed(command, seconds)) / 1e3;
    };
    double own = infinity;
    double peer = infinity;
    double ofShort = infinity;
    state.counters["MB at a tenth"] = reconstruct("short", ofShort);
    for ([[maybe_unused]] auto iteration : state) {
        state.counters["MB"] = reconstruct("long", own);
        timed("md5sum '" + run.file("long." + ending) + "'", peer);
        state.SetIterationTime(own);
    }
    state.counters["s"] = own;
    state.counters["md5sum s"] = peer;
    state.counters["x md5sum"] = own / peer;
}

#ifdef MVT_PYTHON_PATH
/// The kernel is the bare loop over the board's readout. It checks no input, and keeps no result.
void measurePython(benchmark::State& state, std::size_t thresholds) {
    const SimulatedRun run(thresholds);
    run.writeTable("table.h5", benchEvents);
    const BoardReadout readout = loadProject(run.file("run.mvt")).readoutBasis().uncalibrated();
    std::vector<CrossingPair> edges;
    run.produce(benchEvents, [&](const EdgeTimes& event) { edges.insert(edges.end(), event.begin(), event.end()); });
    // A virtual machine can take longer to hand out fresh memory than to fill it, so each side gets several attempts.
    constexpr int attempts = 6;
    double kernel = infinity;
    double python = infinity;
    for ([[maybe_unused]] auto iteration : state) {
        for (int attempt = 0; attempt < attempts; ++attempt) {
            const double before = processorSeconds();
            Event workingSpace;
            for (std::size_t first = 0; first < edges.size(); first += thresholds) {
                Estimate estimate = readout.estimateIn(workingSpace, std::span(edges).subspan(first, thresholds));
                benchmark::DoNotOptimize(estimate);
            }
            kernel = std::min(kernel, processorSeconds() - before);
        }
        python =
            std::min(python, std::stod(outputOf(fmt::format("PYTHONPATH='{}' {} '{}' '{}' {}", MVT_PYTHON_PATH,
                                                            pythonPeer("batch_reconstruction.py"), run.file("run.mvt"),
                                                            run.file("table.h5"), attempts))));
        state.SetIterationTime(python);
    }
    state.counters = {
        {"ns", 1e9 * python / benchEvents}, {"kernel ns", 1e9 * kernel / benchEvents}, {"x kernel", python / kernel}};
}
#endif

} // namespace

void registerEventTables() {
    for (const std::size_t thresholds : {4, 8}) {
        for (const char* ending : {"csv", "h5"}) {
            benchmark::RegisterBenchmark(fmt::format("events/{}/{}", ending, thresholds).c_str(), measureTable, ending,
                                         thresholds)
                ->Iterations(5)
                ->UseManualTime();
        }
#ifdef MVT_PYTHON_PATH
        benchmark::RegisterBenchmark(fmt::format("events/python/{}", thresholds).c_str(), measurePython, thresholds)
            ->Iterations(3)
            ->UseManualTime();
#endif
    }
}

} // namespace mvt::bench
