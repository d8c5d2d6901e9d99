#include "tests/bench/paper_data.hpp"

#include "tests/support/instrument_files.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/base/parallel.hpp"
#include "mvt/simulate/simulator.hpp"

namespace mvt::bench {

std::vector<std::filesystem::path> paperSizedFiles() {
    constexpr std::uint32_t frames = 1000;
    constexpr std::uint32_t samples = 50'000;
    const std::filesystem::path folder = std::filesystem::temp_directory_path() / "mvt-bench-lyso";
    std::filesystem::create_directories(folder);
    std::vector<std::filesystem::path> files;
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        if (std::filesystem::exists(files.emplace_back(folder / ("run" + std::to_string(seed) + ".wfm")))) {
            continue;
        }
        const DataSet data = simulate({.pulses = frames, .samples = samples, .seed = seed});
        const SampleCoding coding = data.channel().coding;
        std::vector<std::int8_t> codes(std::size_t{frames} * samples);
        Progress progress;
        forEachIndex(frames, progress, [&](std::size_t frame) {
            std::ranges::transform(data.read(frame).waveform.values, &codes[frame * samples], [&](double value) {
                // The tallest pulses clip, as on an oscilloscope.
                return static_cast<std::int8_t>(
                    std::clamp(std::lround((value - coding.offset) / coding.gain), long{INT8_MIN}, long{INT8_MAX}));
            });
        });
        replaceTextFile(files.back(), [&](std::ostream& stream) {
            stream << test::wfmFile({.frames = frames,
                                     .samples = samples,
                                     .sampleType = 7,
                                     .gain = coding.gain,
                                     .offset = coding.offset,
                                     .codes = codes});
        });
    }
    return files;
}

} // namespace mvt::bench
