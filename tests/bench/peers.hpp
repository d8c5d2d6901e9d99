#pragma once

#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <stdexcept>
#include <string>

/// What the benchmarks share.
namespace mvt::bench {

/// Processor time of this process, or of its finished children: other work on the machine barely moves it.
inline double processorSeconds(int who = RUSAGE_SELF) {
    rusage usage{};
    ::getrusage(who, &usage);
    const auto seconds = [](const timeval& time) {
        return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
    };
    return seconds(usage.ru_utime) + seconds(usage.ru_stime);
}

inline double wallSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// The first line that a shell command prints.
inline std::string outputOf(const std::string& command) {
    std::FILE* pipe = ::popen(command.c_str(), "r");
    std::array<char, 4096> output{};
    if (pipe == nullptr || std::fgets(output.data(), output.size(), pipe) == nullptr || ::pclose(pipe) != 0) {
        throw std::runtime_error("failed: " + command);
    }
    return output.data();
}

#ifdef MVT_BENCH_DIR
/// The command that runs one of the Python peers, on one thread.
inline std::string pythonPeer(const std::string& script) {
    return "OPENBLAS_NUM_THREADS=1 /usr/bin/python3 '" MVT_BENCH_DIR "/" + script + "'";
}
#endif

void registerReading();
void registerRootReading();
void registerDesign();
void registerFitting();
void registerReconstruction();
void registerCalibration();
void registerEventTables();

} // namespace mvt::bench
