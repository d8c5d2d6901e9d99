#include "tests/support/root_samples.hpp"

#include <cmath>

namespace mvt::test {

std::vector<double> codesOf(std::size_t record, std::size_t samples, double level) {
    std::vector<double> codes(samples);
    for (std::size_t i = 0; i < samples; ++i) {
        codes[i] = codeAt(record, i) + level;
    }
    return codes;
}

std::vector<double> evenTimes(double start, double step, std::size_t samples) {
    std::vector<double> times(samples);
    for (std::size_t i = 0; i < samples; ++i) {
        times[i] = start + step * static_cast<double>(i);
    }
    return times;
}

RootTreeSpec compassTree(Extent extent) {
    const auto samples = [extent](std::size_t entry) {
        return rootList<std::uint16_t>(codesOf(entry / 2, extent.samples, entry % 2 == 0 ? 1000 : 0));
    };
    return {
        .name = "Data_R",
        .entries = 2 * extent.records,
        .branches = {scalarBranch<std::uint16_t>("Channel/s", [](std::size_t entry) { return 1 - entry % 2; }),
                     scalarBranch<std::uint64_t>("Timestamp/l", [](std::size_t entry) { return entry / 2 * 1000000; }),
                     scalarBranch<std::uint16_t>("Board/s", [](std::size_t /*entry*/) { return 0; }),
                     scalarBranch<std::uint32_t>("Flags/i", [](std::size_t /*entry*/) { return 0x4000; }),
                     scalarBranch<std::int32_t>("Probe/I", [](std::size_t /*entry*/) { return 1; }),
                     {.name = "Samples", .typeName = "TArrayS", .entry = samples}}};
}

RootTreeSpec sampleTree(Extent extent) {
    const std::size_t samples = extent.samples;
    return {
        .entries = extent.records * samples,
        .branches = {scalarBranch<std::int32_t>("event/I", [=](std::size_t entry) { return entry / samples; }),
                     scalarBranch<double>(
                         "time/D", [=](std::size_t entry) { return 2e-9 * static_cast<double>(entry % samples); }),
                     scalarBranch<float>("amplitude/F",
                                         [=](std::size_t entry) { return codeAt(entry / samples, entry % samples); })},
        .entriesPerBasket = 50};
}

RootBranch splitHits(std::size_t samples) {
    const auto waves = [samples](std::size_t entry) {
        return withRootHeader(rootList<float>(codesOf(entry, samples, 1000)) +
                              rootList<float>(codesOf(entry, samples)));
    };
    const auto channels = [](std::size_t /*entry*/) { return rootValues<std::int32_t>({7, 5}); };
    return {.name = "hits",
            .typeName = "Hit",
            .members = {
                {.name = "hits.fChannel", .typeName = "int", .entry = channels, .memberCode = 3, .inCollection = true},
                {.name = "hits.fWave",
                 .typeName = "vector<float>",
                 .entry = waves,
                 .memberCode = 500,
                 .inCollection = true}}};
}

std::vector<std::string> rootSampleFiles() {
    constexpr std::size_t samples = 40;
    const auto codes = [](std::size_t entry) { return codesOf(entry, samples); };
    const auto times = [](std::size_t /*entry*/) { return evenTimes(0, 1e-9, samples); };
    const RootTreeSpec counted{
        .entries = 4,
        .branches = {scalarBranch<std::int32_t>("n/I", [](std::size_t /*entry*/) { return samples; }),
                     arrayBranch<std::int16_t>("wave[n]/S", codes), arrayBranch<float>("time[n]/F", times)},
        .entriesPerBasket = 3,
        .lastBasketInTree = true,
        .listsStarts = false};
    const RootTreeSpec vectors{
        .name = "run/tree", .entries = 6, .branches = {vectorBranch<std::int16_t>("ADC", "short", codes)}};
    const RootBranch graphs{.name = "pulse", .typeName = "TGraph", .entry = [&](std::size_t entry) {
                                return rootCurve({.y = codes(entry), .x = times(entry)});
                            }};
    std::vector<std::string> files{
        rootFile({.trees = {counted}}),
        rootFile({.trees = {compassTree({3, samples})}}),
        rootFile({.trees = {{.entries = 3, .branches = {splitHits(samples)}}}, .widePositions = true}),
        rootFile({.trees = {{.entries = 2, .branches = {graphs}}}}),
        rootFile({.trees = {sampleTree({2, samples})}}),
        rootFile({.curves = {{"ch0/wave1", codes(0), times(0)}, {"ch0/wave2", codes(1), times(1)}}}),
        rootFile({.curves = {{"wave1", codes(0)}, {"wave2", codes(1)}}}),
        rootFile({.trees = {vectors}, .closed = false})};
    for (const char* codec : {"ZL", "XZ", "L4", "ZS"}) {
        files.push_back(rootFile({.trees = {vectors}, .codec = codec}));
    }
    return files;
}

std::string rootCrossingsFile() {
    const auto rises = [](std::size_t entry) { return std::vector{1e-9, entry == 1 ? NAN : 2.5e-9}; };
    const auto falls = [](std::size_t entry) { return std::vector{0.1, entry == 1 ? NAN : 0.3}; };
    const RootBranch stamps{.name = "stamp", .leaves = "stamp/l", .entry = [](std::size_t entry) {
                                return rootNumber<std::uint64_t>(UINT64_MAX - entry);
                            }};
    const RootBranch notes{.name = "note", .leaves = "note/C", .entry = [](std::size_t entry) {
                               return rootText(std::string(entry, 'x'));
                           }};
    return rootFile(
        {.trees = {
             {.name = "settings",
              .entries = 1,
              .branches = {scalarBranch<float>("bias/F", [](std::size_t /*entry*/) { return 54; })}},
             {.name = "hits",
              .entries = 3,
              .branches = {scalarBranch<std::int8_t>("event/B", [](std::size_t entry) { return 65 + entry; }), stamps,
                           arrayBranch<double>("rise[2]/D", rises), arrayBranch<float>("fall[2]/F", falls), notes,
                           vectorBranch<float>("extra", "float", falls)},
              .entriesPerBasket = 2}}});
}

} // namespace mvt::test
