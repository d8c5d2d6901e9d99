#include "tests/support/instrument_files.hpp"

namespace mvt::test {
namespace {

template <typename Number> void append(std::string& bytes, Number value, std::endian order = std::endian::little) {
    putNumber(bytes, bytes.size(), value, order);
}

void appendDrs4Event(std::string& bytes, const Drs4Spec& spec, int event) {
    bytes += "EHDR";
    append<std::uint32_t>(bytes, event + 1);
    bytes.append(14, '\0');
    append<std::int16_t>(bytes, event > 0 ? spec.laterRangeCentre : std::int16_t{0});
    for (int board = 0; board < spec.boards; ++board) {
        bytes += "B#";
        append<std::uint16_t>(bytes, 7 + board);
        bytes += "T#";
        append<std::uint16_t>(bytes, event);
        for (int channel = 0; channel < spec.channels; ++channel) {
            bytes += "C00" + std::to_string(channel + 1);
            bytes.append(spec.tagged ? 4 : 0, '\x55');
            for (int i = 0; i < 1024; ++i) {
                append<std::uint16_t>(bytes, 30000 + 1000 * board + 100 * channel + 10 * event + i);
            }
        }
    }
}

} // namespace

std::string drs4File(const Drs4Spec& spec) {
    std::string bytes = spec.tagged ? "DRS2TIME" : "TIME";
    for (int board = 0; board < spec.boards; ++board) {
        bytes += "B#";
        append<std::uint16_t>(bytes, 7 + board);
        for (int channel = 0; channel < spec.channels; ++channel) {
            bytes += "C00" + std::to_string(channel + 1);
            for (int cell = 0; cell < 1024; ++cell) {
                append(bytes, cell % 2 == 0 ? 0.125F : 0.375F);
            }
        }
    }
    for (int event = 0; event < spec.events; ++event) {
        appendDrs4Event(bytes, spec, event);
    }
    return bytes;
}

std::string wfmFile(const WfmSpec& spec) {
    const std::size_t version = spec.version - 1;
    const std::size_t valueAxis = std::array{166, 168, 168}.at(version);
    const std::size_t timeAxis = std::array{478, 480, 488}.at(version);
    const std::size_t curve = std::array{790, 792, 808}.at(version);
    const std::uint32_t headerEnd = curve + 30;
    const std::uint32_t width = std::array{2, 4, 4, 8, 4, 8, 1, 1}.at(spec.sampleType);

    std::string bytes =
        (spec.order == std::endian::little ? "\x0f\x0f:WFM#00" : "\xf0\xf0:WFM#00") + std::to_string(spec.version);
    bytes.resize(headerEnd + 54 * (spec.frames - 1));
    const auto put = [&](std::size_t position, auto value) { putNumber(bytes, position, value, spec.order); };
    put(15, static_cast<std::uint8_t>(width));
    put(16, static_cast<std::uint32_t>(bytes.size()));
    put(72, spec.frames - 1);
    put(122, std::uint32_t{2});
    put(valueAxis, spec.gain);
    put(valueAxis + 8, spec.offset);
    put(valueAxis + 20, 'V');
    put(valueAxis + 72, spec.sampleType);
    put(timeAxis, 20e-12);
    put(timeAxis + 8, -1e-9);
    put(curve + 14, 16 * width);
    put(curve + 18, (16 + spec.samples) * width);
    put(curve + 22, (32 + spec.samples) * width);
    put(curve + 26, (32 + spec.samples) * width);
    for (std::size_t frame = 1; frame < spec.frames; ++frame) {
        put(headerEnd + 24 * (frame - 1) + 4, static_cast<double>(frame) / 8);
    }
    for (int frame = 0; frame < static_cast<int>(spec.frames); ++frame) {
        for (int i = -16; i < static_cast<int>(spec.samples) + 16; ++i) {
            const bool given = !spec.codes.empty() && i >= 0 && i < static_cast<int>(spec.samples);
            const int code = given ? spec.codes[frame * spec.samples + i] : i - 10 * frame;
            if (spec.sampleType == 4) {
                append(bytes, static_cast<float>(code), spec.order);
            } else if (spec.sampleType == 7) {
                append(bytes, static_cast<std::int8_t>(code), spec.order);
            } else {
                append(bytes, static_cast<std::int16_t>(code), spec.order);
            }
        }
    }
    return bytes + std::string(8, '\0') + "tekmeta!";
}

} // namespace mvt::test
