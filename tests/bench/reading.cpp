// How fast each format is opened and streamed on one thread, against a peer that reads the same file in the same run.

#include "tests/bench/peers.hpp"
#include "tests/support/instrument_samples.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/io/arrays/native_writer.hpp"
#include "mvt/io/data_set.hpp"

#include <unistd.h>

#include <fstream>

namespace mvt::bench {
namespace {

namespace fs = std::filesystem;
using namespace mvt::test;

struct BenchCase {
    const char* name;
    std::function<std::string()> content;
    /// The arguments of loadtxt.py; empty for a binary file, whose peer is md5sum.
    std::string loadtxt;
    FileLayout layout;
    bool converted = false;
};

double streamSeconds(const fs::path& path, const FileLayout& layout) {
    const double before = processorSeconds(RUSAGE_SELF);
    for (const DataSet& data : DataSet({path}, {.layout = layout}).everyChannel()) {
        for (std::size_t index = 0; index < data.size(); ++index) {
            benchmark::DoNotOptimize(data.read(index).waveform.values.back());
        }
    }
    return processorSeconds(RUSAGE_SELF) - before;
}

/// Python reports its own time, which leaves out its start-up.
double peerSeconds(const fs::path& path, const std::string& loadtxt) {
    const std::string file = " '" + path.string() + "' ";
    const std::string command = loadtxt.empty() ? "md5sum" + file : pythonPeer("loadtxt.py") + file + loadtxt;
    const double before = processorSeconds(RUSAGE_CHILDREN);
    const std::string output = outputOf(command);
    return loadtxt.empty() ? processorSeconds(RUSAGE_CHILDREN) - before : std::stod(output);
}

void measureReading(benchmark::State& state, const BenchCase& tried) {
    const fs::path path = fs::temp_directory_path() / ("mvt-bench-" + std::to_string(::getpid()));
    std::ofstream(path, std::ios::binary) << tried.content();
    if (tried.converted) {
        Progress progress;
        writeNativeFile(path, std::vector{DataSet({path})}, progress);
    }
    double ours = infinity;
    double peers = infinity;
    while (state.KeepRunning()) {
        withThreads(1, [&] { ours = std::min(ours, streamSeconds(path, tried.layout)); });
        peers = std::min(peers, peerSeconds(path, tried.loadtxt));
        state.SetIterationTime(ours);
    }
    state.counters["MB/s"] = static_cast<double>(fs::file_size(path)) / 1e6 / ours;
    state.counters["ratio"] = peers / ours;
    state.SetLabel(tried.loadtxt.empty() ? "md5sum" : "numpy.loadtxt");
    fs::remove(path);
}

std::vector<BenchCase> benchCases() {
    static constexpr Extent words{16000, 1000};
    static constexpr Extent floats{4000, 1000};
    static constexpr Extent text{4000, 1000};
    return {
        {"tektronix-wfm/int8", [] { return wfmFile({.frames = 12000, .samples = 2500, .sampleType = 7}); }},
        {"tektronix-wfm/int16", [] { return wfmFile({.frames = 8000, .samples = 2000}); }},
        {"tektronix-isf/one-record", [] { return isfFile({.samples = 10'000'000}); }},
        {"lecroy-trc", [] { return trcFile({words}); }},
        {"keysight-bin", [] { return keysightBinFile({floats}); }},
        {"drs4", [] { return drs4File({.channels = 2, .events = 1000}); }},
        {"caen-wavedump", [] { return waveDumpFile({words}); }},
        {"caen-wavedump2", [] { return waveDump2File(floats, 2); }},
        {"caen-compass",
         [] {
             return compassFile({{8000, 1000}});
         }},
        {"numpy", [] { return npyFile("<i2", "(16000, 1000)", rawFile(words)); }},
        {"raw", [] { return rawFile(words); }, "", {.rawType = SampleType::Int16, .recordLength = 1000}},
        {"hdf5", [] { return trcFile({words}); }, "", {}, true},
        {"text/segments",
         [] {
             return lecroyText({1000, 1000});
         },
         ", 1004"},
        {"text/one-record",
         [] {
             return lecroyText({1, 1'000'000});
         },
         ", 5"},
        {"text/pulse-per-row", [] { return tableOfRows(text); }, ", 0"},
        {"text/pulse-per-column", [] { return tableOfColumns(text, true); }, ", 0"},
        {"caen-compass-csv", [] { return compassCsv(text); }, "';' 1 --columns 7 1007"},
        {"caen-wavedump-text",
         [] {
             return waveDumpText({2000, 1000});
         },
         ", 0 --comments R B C E P T D"},
    };
}

} // namespace

void registerReading() {
    for (const BenchCase& tried : benchCases()) {
        benchmark::RegisterBenchmark(tried.name, measureReading, tried)
            ->Iterations(3)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    }
}

} // namespace mvt::bench
