#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/memory_text.hpp"

#include <algorithm>
#include <map>
#include <numeric>

namespace mvt {
namespace {

using HexBytes = std::vector<std::uint8_t>;

enum HexType : std::uint8_t { HexData, HexEnd, HexSegment, HexSegmentStart, HexUpperAddress, HexStart };

std::size_t bytesForBits(std::size_t bits) { return (bits + 7) / 8; }

std::string hexRecord(HexType type, std::size_t address, std::uint32_t value, std::size_t length) {
    std::size_t sum = length + (address >> 8U) + address + type;
    for (std::size_t i = 0; i < length; ++i) {
        sum += value >> (8 * i);
    }
    return ':' + formatHex(length, 8) + formatHex(address, 16) + formatHex(type, 8) +
           (length > 0 ? formatHex(value, 8 * length) : "") + formatHex(-sum & 0xFFU, 8) + '\n';
}

Rendering renderHex(const Board& board, std::size_t addressStep) {
    Rendering rendering;
    std::size_t upper = 0;
    for (std::size_t i = 0; i < board.memory.size(); ++i) {
        const std::size_t address = i * addressStep;
        if (address >> 16U != upper) {
            upper = address >> 16U;
            rendering.text += hexRecord(HexUpperAddress, 0, static_cast<std::uint32_t>(upper), 2);
        }
        rendering.text += hexRecord(HexData, address & 0xFFFFU, board.memory[i].value, bytesForBits(board.wordBits));
    }
    rendering.text += hexRecord(HexEnd, 0, 0, 0);
    if (board.design.simulated) {
        rendering.warnings.push_back(
            Message("The ladder was designed on simulated data, and Intel HEX has no comments to "
                    "say so."));
    }
    return rendering;
}

SpiWord bigEndianWord(std::span<const std::uint8_t> bytes) {
    return std::accumulate(bytes.begin(), bytes.end(), SpiWord{0},
                           [](SpiWord word, std::uint8_t byte) { return word << 8U | byte; });
}

HexBytes takeHexRecord(MemoryTokens& tokens) {
    tokens.expect(":");
    const std::string_view digits = tokens.take();
    HexBytes bytes;
    for (std::size_t at = 0; at + 1 < digits.size(); at += 2) {
        if (const auto byte = parseWhole(digits.substr(at, 2), 16)) {
            bytes.push_back(static_cast<std::uint8_t>(*byte));
        }
    }
    if (2 * bytes.size() != digits.size() || bytes.size() < 5 || bytes.size() != bytes[0] + 5U || bytes[3] > HexStart ||
        std::accumulate(bytes.begin(), bytes.end(), 0) % 256 != 0) {
        throw tokens.failure(Message("The record's length, type or checksum is wrong."),
                             Message("Restore the file from a copy, or export it again."));
    }
    return bytes;
}

std::map<std::size_t, HexBytes> hexDataByAddress(std::string_view text) {
    MemoryTokens tokens(text, {}, ":");
    std::map<std::size_t, HexBytes> data;
    std::size_t base = 0;
    for (HexBytes record = takeHexRecord(tokens); record[3] != HexEnd; record = takeHexRecord(tokens)) {
        const auto payload = std::span(record).subspan(4, record[0]);
        const std::size_t address = base + bigEndianWord(std::span(record).subspan(1, 2));
        if (record[3] == HexUpperAddress || record[3] == HexSegment) {
            base = std::size_t{bigEndianWord(payload)} << (record[3] == HexSegment ? 4U : 16U);
        } else if (record[3] == HexData && !payload.empty() &&
                   !data.emplace(address, HexBytes(payload.begin(), payload.end())).second) {
            throw tokens.failure(Message("The address %1 comes twice.", address), Message("Export the file again."));
        }
    }
    if (!tokens.atEnd()) {
        tokens.take();
        throw tokens.failure(Message("The file goes on after its end record."), Message("Export the file again."));
    }
    return data;
}

} // namespace

Rendering renderHexByBytes(const Board& board) { return renderHex(board, bytesForBits(board.wordBits)); }

Rendering renderHexByWords(const Board& board) {
    Rendering rendering = renderHex(board, 1);
    rendering.warnings.push_back(Message("Addressing by word is unverified; for Quartus, prefer .mif."));
    return rendering;
}

MemoryImage readHex(std::string_view text, const HardwareProfile& profile) {
    const std::map<std::size_t, HexBytes> data = hexDataByAddress(text);
    const std::size_t first = data.empty() ? 0 : data.begin()->second.size();
    const bool even = std::ranges::all_of(data, [&](const auto& record) { return record.second.size() == first; });
    const bool byWord = even && data.contains(1);
    std::map<std::size_t, SpiWord> byAddress;
    for (const auto& [address, bytes] : data) {
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            if (!byAddress.emplace((byWord ? address * first : address) + i, bytes[i]).second) {
                throw Error(Message("The address %1 comes twice.", address + i), Message("Export the file again."));
            }
        }
    }
    const std::vector<SpiWord> values = withoutGaps(byAddress);
    const HexBytes bytes(values.begin(), values.end());
    // Records of the size of a code hold one each. Longer ones, as other tools write them, are cut into SPI words.
    const std::size_t codeBytes = bytesForBits(profile.bits);
    const std::size_t width =
        !profile.frame || (even && first == codeBytes) ? codeBytes : bytesForBits(profile.frame->bits);
    if (bytes.size() % width != 0) {
        throw Error(Message("The file's %1 bytes are no whole number of words for the %2.", bytes.size(), profile.part),
                    Message("Choose the profile that the file was written for."));
    }
    MemoryImage image{.wordBits = 8 * width};
    for (std::size_t at = 0; at < bytes.size(); at += width) {
        image.words.push_back(bigEndianWord(std::span(bytes).subspan(at, width)));
    }
    return image;
}

} // namespace mvt
