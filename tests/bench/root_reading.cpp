// How fast, and in how much memory, a large ROOT tree is streamed, against only unpacking its baskets.

#include "tests/bench/peers.hpp"
#include "tests/support/root_samples.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/base/statistics.hpp"
#include "mvt/io/data_set.hpp"

#include <lz4.h>
#include <malloc.h>
#include <unistd.h>
#include <zlib.h>
#include <zstd.h>

#include <fstream>
#include <random>

namespace mvt::bench {
namespace {

/// A usual run has this many pulses of so many samples.
constexpr std::size_t usualRootPulses = 10'000;
constexpr std::size_t rootSamples = 1000;

struct RootCase {
    const char* name;
    const char* codec;
    /// ROOT begins with baskets of 32 kB, and enlarges them to megabytes in a long run.
    std::size_t entriesPerBasket;
    bool compass = false;
};

/// The pulses have the noise of a 14-bit digitiser, which decides how well they compress.
void writeRootTree(const std::filesystem::path& path, const RootCase& tried, std::size_t pulses) {
    // Compressors look back less far than this many pulses, so repeating them gains nothing.
    constexpr std::size_t distinctPulses = 2000;
    std::mt19937 random(1);
    std::normal_distribution<double> noise(0, 3);
    std::vector<std::string> stored;
    for (std::size_t pulse = 0; pulse < distinctPulses; ++pulse) {
        std::vector<double> codes = test::codesOf(pulse, rootSamples);
        std::ranges::transform(codes, codes.begin(), [&](double code) { return 15000 - 40 * code + noise(random); });
        stored.push_back(test::rootList<std::int16_t>(codes));
    }
    test::RootTreeSpec tree = test::compassTree({pulses / 2, rootSamples});
    tree.entriesPerBasket = tried.entriesPerBasket;
    tree.branches.front() = test::scalarBranch<std::uint16_t>("Channel/s", [](std::size_t /*entry*/) { return 0; });
    tree.branches.back().entry = [&](std::size_t entry) { return stored[entry % distinctPulses]; };
    if (!tried.compass) {
        tree.branches = {{.name = "ADC", .typeName = "vector<short>", .entry = [&](std::size_t entry) {
                              return test::withRootHeader(stored[entry % distinctPulses]);
                          }}};
    }
    std::ofstream(path, std::ios::binary) << test::rootFile({.trees = {tree}, .codec = tried.codec});
}

std::size_t numberIn(std::string_view bytes, bool bigEndian) {
    std::size_t number = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        number = number << 8U | static_cast<unsigned char>(bytes[bigEndian ? i : bytes.size() - 1 - i]);
    }
    return number;
}

/// Reads every record of the file and unpacks it into one buffer with the codec's own library, and does nothing else.
double unpackingSeconds(const std::filesystem::path& path, std::string_view codec) {
    const double before = processorSeconds();
    std::ifstream file(path, std::ios::binary);
    file.ignore(100);
    std::string record;
    std::string out;
    ZSTD_DCtx* context = ZSTD_createDCtx();
    for (std::string key(16, '\0'); file.read(key.data(), std::ssize(key));) {
        record.resize(numberIn(key.substr(0, 4), true) - key.size());
        file.read(record.data(), std::ssize(record));
        const std::string_view block = std::string_view(record).substr(numberIn(key.substr(14, 2), true) - key.size());
        uLongf size = numberIn(key.substr(6, 4), true);
        if (size == block.size()) {
            continue;
        }
        out.resize(std::max<std::size_t>(out.size(), size));
        const std::string_view packed = block.substr(codec == "L4" ? 17 : 9);
        bool unpacked = false;
        if (codec == "ZL") {
            unpacked = ::uncompress(reinterpret_cast<Bytef*>(out.data()), &size,
                                    reinterpret_cast<const Bytef*>(packed.data()), packed.size()) == Z_OK;
        } else if (codec == "ZS") {
            unpacked = ZSTD_decompressDCtx(context, out.data(), size, packed.data(), packed.size()) == size;
        } else {
            unpacked = LZ4_decompress_safe(packed.data(), out.data(), static_cast<int>(packed.size()),
                                           static_cast<int>(size)) > 0;
        }
        if (!unpacked) {
            throw std::runtime_error("a basket cannot be unpacked");
        }
    }
    ZSTD_freeDCtx(context);
    return processorSeconds() - before;
}

double statusMegabytes(std::string_view field) {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with(field)) {
            return std::stod(line.substr(field.size())) / 1024;
        }
    }
    throw std::runtime_error("the memory in use is not known");
}

struct StreamCost {
    double seconds = 0;
    /// The process grew by this much at its peak.
    double megabytes = 0;
};

StreamCost costOfStreaming(const std::filesystem::path& path) {
    // Memory that writing the file has freed must not be counted as the reader's, nor be there for it to use.
    ::malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
    const StreamCost before{processorSeconds(), statusMegabytes("VmRSS:")};
    withThreads(1, [&] {
        const DataSet data({path});
        for (std::size_t index = 0; index < data.size(); ++index) {
            benchmark::DoNotOptimize(data.read(index).waveform.values.back());
        }
    });
    return {processorSeconds() - before.seconds, statusMegabytes("VmHWM:") - before.megabytes};
}

void measureRootTree(benchmark::State& state, const RootCase& tried) {
    const auto path = std::filesystem::temp_directory_path() / ("mvt-bench-" + std::to_string(::getpid()) + ".root");
    writeRootTree(path, tried, usualRootPulses);
    // The first reading also loads the code and starts the threads.
    benchmark::DoNotOptimize(costOfStreaming(path));
    state.counters["MB/usual"] = costOfStreaming(path).megabytes;
    writeRootTree(path, tried, 10 * usualRootPulses);
    double ours = infinity;
    double peers = infinity;
    double megabytes = 0;
    while (state.KeepRunning()) {
        const StreamCost cost = costOfStreaming(path);
        ours = std::min(ours, cost.seconds);
        megabytes = std::max(megabytes, cost.megabytes);
        peers = std::min(peers, unpackingSeconds(path, tried.codec));
        state.SetIterationTime(ours);
    }
    state.counters["MB/tenfold"] = megabytes;
    state.counters["file MB"] = static_cast<double>(std::filesystem::file_size(path)) / 1e6;
    state.counters["times unpacking"] = ours / peers;
    std::filesystem::remove(path);
}

} // namespace

void registerRootReading() {
    for (const RootCase& tried :
         {RootCase{"root/vector/zlib", "ZL", 16}, RootCase{"root/compass/zlib", "ZL", 1000, true},
          RootCase{"root/vector/zstd", "ZS", 16}, RootCase{"root/vector/lz4", "L4", 16}}) {
        benchmark::RegisterBenchmark(tried.name, measureRootTree, tried)
            ->Iterations(2)
            ->UseManualTime()
            ->Unit(benchmark::kMillisecond);
    }
}

} // namespace mvt::bench
