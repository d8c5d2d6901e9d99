// Whole records and whole studies at the paper's scale, against SciPy and md5sum.

#include "tests/bench/paper_data.hpp"
#include "tests/bench/peers.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/characterise/scan.hpp"

#include <fstream>
#include <sstream>

namespace mvt::bench {
namespace {

Scan scanWith(int threads, const std::vector<std::filesystem::path>& files) {
    std::optional<Scan> scan;
    withThreads(threads, [&] {
        Progress progress;
        scan = scanRecords(DataSet(files), {}, progress);
    });
    return std::move(*scan);
}

void writePeerRecords(const Scan& scan, std::span<const std::size_t> records, const std::filesystem::path& path) {
    std::ofstream stream(path, std::ios::binary);
    for (const std::size_t record : records) {
        const std::vector<double> samples = scan.waveform(record).values;
        stream.write(reinterpret_cast<const char*>(samples.data()),
                     static_cast<std::streamsize>(samples.size() * sizeof(double)));
    }
}

/// Returns the processor time of a whole `mvt fit` of all the files, on one thread.
double secondsOfFit(std::string_view family) {
    const std::filesystem::path table = std::filesystem::temp_directory_path() / "mvt-bench-fits.csv";
    std::string command =
        "'" MVT_PROGRAM "' fit --threads 1 --family " + std::string(family) + " -o '" + table.string() + "'";
    for (const std::filesystem::path& file : paperSizedFiles()) {
        command += " '" + file.string() + "'";
    }
    const double before = processorSeconds(RUSAGE_CHILDREN);
    outputOf(command + " >/dev/null 2>&1 && echo done");
    std::filesystem::remove(table);
    return processorSeconds(RUSAGE_CHILDREN) - before;
}

void measureFit(benchmark::State& state) {
    const Scan scan = scanWith(1, paperSizedFiles());
    // Empty records cost little, so all the time is put on those that were fitted.
    const auto fitted =
        std::ranges::count_if(scan.pulses, [](const PulseSummary& pulse) { return pulse.fit.has_value(); });
    double own = infinity;
    for ([[maybe_unused]] auto iteration : state) {
        own = std::min(own, secondsOfFit(pulseFamilies().front().name) / static_cast<double>(fitted));
        state.SetIterationTime(own);
    }
    const std::vector<std::size_t> records = recordsOf(spreadSample(scan.usable(), 40));
    const std::filesystem::path copy = std::filesystem::temp_directory_path() / "mvt-bench-records.bin";
    writePeerRecords(scan, records, copy);
    std::istringstream peer(outputOf(pythonPeer("least_squares.py") + " '" + copy.string() + "' 40"));
    std::filesystem::remove(copy);
    double minpack = 0;
    peer >> minpack;
    double largest = 0;
    for (const std::size_t record : records) {
        double amplitude = noValue;
        peer >> amplitude;
        largest = std::max(
            largest, std::fmin(infinity, std::abs((*scan.pulses[record].fit)[parameter::amplitude] / amplitude - 1)));
    }
    state.counters = {{"peer ms", 1e3 * minpack}, {"x lm", minpack / own}, {"largest A difference", largest}};
}

void measureFamilies(benchmark::State& state) {
    const std::span<const PulseFamilyKind> families = pulseFamilies();
    std::vector<double> best(families.size(), infinity);
    for ([[maybe_unused]] auto iteration : state) {
        for (std::size_t i = 0; i < families.size(); ++i) {
            best[i] = std::min(best[i], secondsOfFit(families[i].name));
        }
        state.SetIterationTime(best.front());
    }
    for (std::size_t i = 1; i < families.size(); ++i) {
        state.counters[std::string(families[i].name) + " / bi-exponential"] = best[i] / best.front();
    }
}

void measureThreads(benchmark::State& state) {
    const std::vector<std::filesystem::path> files = paperSizedFiles();
    std::array<double, 2> best{infinity, infinity};
    for ([[maybe_unused]] auto iteration : state) {
        for (const int threads : {1, 2}) {
            const double before = wallSeconds();
            benchmark::DoNotOptimize(scanWith(threads, files));
            best.at(threads - 1) = std::min(best.at(threads - 1), wallSeconds() - before);
        }
        state.SetIterationTime(best[1]);
    }
    state.counters = {{"x one thread", best[0] / best[1]}};
}

struct Usage {
    double seconds;
    double peakBytes;
};

Usage usageOf(const std::string& program, const std::vector<std::filesystem::path>& files) {
    std::string command = "exec " + program;
    for (const std::filesystem::path& file : files) {
        command += " '" + file.string() + "'";
    }
    // The peak is the program's own: a forked copy of this process would count as its start.
    const double before = wallSeconds();
    std::istringstream kilobytes(outputOf("/usr/bin/time -f %M sh -c \"" + command + " >/dev/null 2>&1\" 2>&1"));
    Usage usage{wallSeconds() - before, 0};
    kilobytes >> usage.peakBytes;
    usage.peakBytes *= 1024;
    return usage;
}

void measureStudy(benchmark::State& state) {
    const std::vector<std::filesystem::path> files = paperSizedFiles();
    const std::string study = "'" MVT_PROGRAM "' study --threads 2";
    std::vector<std::filesystem::path> tenfold;
    for (std::size_t copy = 0; copy < 10 * files.size(); ++copy) {
        const std::filesystem::path& original = files[copy % files.size()];
        std::filesystem::create_directories(original.parent_path() / "tenfold");
        std::filesystem::remove(
            tenfold.emplace_back(original.parent_path() / "tenfold" / (std::to_string(copy) + ".wfm")));
        std::filesystem::create_hard_link(original, tenfold.back());
    }
    double checksum = infinity;
    Usage own{infinity, 0};
    for ([[maybe_unused]] auto iteration : state) {
        checksum = std::min(checksum, usageOf("md5sum", files).seconds);
        const Usage usage = usageOf(study, files);
        own = {std::min(own.seconds, usage.seconds), std::max(own.peakBytes, usage.peakBytes)};
        state.SetIterationTime(own.seconds);
    }
    const Usage large = usageOf(study, tenfold);
    state.counters = {{"time / md5sum", own.seconds / checksum},
                      {"peak bytes", own.peakBytes},
                      {"tenfold time", large.seconds / own.seconds},
                      {"tenfold bytes", large.peakBytes}};
}

} // namespace

void registerFitting() {
    benchmark::RegisterBenchmark("fit/record", measureFit)
        ->Iterations(3)
        ->UseManualTime()
        ->Unit(benchmark::kMicrosecond);
    benchmark::RegisterBenchmark("fit/families", measureFamilies)
        ->Iterations(2)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("fit/threads", measureThreads)
        ->Iterations(5)
        ->UseManualTime()
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("study", measureStudy)->Iterations(3)->UseManualTime()->Unit(benchmark::kMillisecond);
}

} // namespace mvt::bench
