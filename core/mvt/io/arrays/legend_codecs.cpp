#include "mvt/io/arrays/legend_codecs.hpp"

#include "mvt/base/error.hpp"

namespace mvt {
namespace {

Error undecodable() {
    return {Message("An encoded waveform does not decode to its stated length."),
            Message("The file is damaged or incomplete: copy it from the instrument again.")};
}

/// Big-endian 16-bit words, taken from the top bit down.
class PackedWords {
public:
    explicit PackedWords(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    /// Takes at most 16 bits.
    unsigned take(unsigned bits) {
        if (held_ < bits) {
            if (bytes_.size() < 2) {
                throw undecodable();
            }
            store_ = store_ << 16U | static_cast<unsigned>(bytes_[0]) << 8U | bytes_[1];
            bytes_ = bytes_.subspan(2);
            held_ += 16;
        }
        held_ -= bits;
        return store_ >> held_ & ((1U << bits) - 1);
    }

    unsigned freshWord() {
        held_ = 0;
        return take(16);
    }

private:
    std::span<const std::uint8_t> bytes_;
    std::uint32_t store_ = 0;
    unsigned held_ = 0;
};

} // namespace

std::vector<double> decodeZigZagDifferences(std::span<const std::uint8_t> bytes, std::size_t samples) {
    if (samples > bytes.size()) {
        throw undecodable();
    }
    std::vector<double> values(samples);
    std::uint64_t sum = 0;
    auto byte = bytes.begin();
    for (double& value : values) {
        std::uint64_t number = 0;
        for (unsigned shift = 0;; shift += 7) {
            if (byte == bytes.end() || shift > 63) {
                throw undecodable();
            }
            number |= std::uint64_t{*byte & 0x7fU} << shift;
            if ((*byte++ & 0x80U) == 0) {
                break;
            }
        }
        sum += (number >> 1U) ^ (0 - (number & 1U));
        value = static_cast<double>(static_cast<std::int64_t>(sum));
    }
    if (byte != bytes.end()) {
        throw undecodable();
    }
    return values;
}

std::vector<double> decodeSigcompress(std::span<const std::uint8_t> bytes, std::size_t samples, double shift) {
    PackedWords words(bytes);
    if (words.freshWord() != samples) {
        throw undecodable();
    }
    std::vector<double> values(samples);
    for (std::size_t done = 0; done < samples;) {
        const std::size_t end = done + words.freshWord();
        const unsigned mode = words.freshWord();
        const bool differences = mode >= 32;
        const unsigned bits = differences ? mode - 32 : mode;
        if (end == done || end > samples || bits > 16) {
            throw undecodable();
        }
        unsigned sample = 0;
        if (differences) {
            sample = words.freshWord();
            values[done++] = static_cast<std::int16_t>(sample) - shift;
        }
        const unsigned base = words.freshWord();
        while (done < end) {
            sample = (differences ? sample : 0) + words.take(bits) + base;
            values[done++] = static_cast<std::int16_t>(sample) - shift;
        }
    }
    return values;
}

} // namespace mvt
