#include "mvt/base/named_table.hpp"
#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/memory_text.hpp"
#include "mvt/io/limits.hpp"

#include <fmt/format.h>

#include <array>
#include <map>

namespace mvt {
namespace {

struct MifHeader {
    std::size_t depth = 0;
    std::size_t width = 0;
    int addressBase = 16;
    int dataBase = 16;
};

int takeMifRadix(MemoryTokens& tokens) {
    struct Radix {
        std::string_view name;
        int base;
    };
    static constexpr std::array<Radix, 5> radixes{{{"bin", 2}, {"oct", 8}, {"dec", 10}, {"uns", 10}, {"hex", 16}}};
    return rowNamed(std::span(radixes), tokens.take()).base;
}

MifHeader takeMifHeader(MemoryTokens& tokens) {
    MifHeader header;
    while (!tokens.skip("content")) {
        const std::string_view key = tokens.take();
        tokens.expect("=");
        if (key == "depth" || key == "width") {
            (key == "depth" ? header.depth : header.width) = tokens.takeNumber(10);
        } else if (key == "address_radix" || key == "data_radix") {
            (key == "data_radix" ? header.dataBase : header.addressBase) = takeMifRadix(tokens);
        } else {
            throw tokens.failure(Message("The key \"%1\" is not known.", key.substr(0, longestExcerpt)),
                                 Message("Choose from: %1.", "DEPTH, WIDTH, ADDRESS_RADIX, DATA_RADIX"));
        }
        tokens.expect(";");
    }
    tokens.expect("begin");
    // A range of addresses is filled word by word, so a false depth must not exhaust memory.
    constexpr std::size_t deepest = std::size_t{1} << 20U;
    if (header.depth < 1 || header.depth > deepest || header.width < 1 || header.width > 32) {
        throw tokens.failure(Message("The depth or the width is missing or too large."),
                             Message("Give up to %1 words of up to 32 bits.", deepest));
    }
    return header;
}

std::vector<SpiWord> takeMifValues(MemoryTokens& tokens, const MifHeader& header) {
    const std::uint64_t limit = std::uint64_t{1} << header.width;
    std::vector<SpiWord> values;
    do {
        const bool negative = header.dataBase == 10 && tokens.skip("-");
        const std::uint64_t size = tokens.takeNumber(header.dataBase);
        if (negative ? size > limit / 2 : size >= limit) {
            throw tokens.failure(Message("A value has over %1 bits.", header.width), Message("Correct the width."));
        }
        values.push_back(static_cast<SpiWord>(negative ? (limit - size) % limit : size));
    } while (!tokens.skip(";"));
    return values;
}

} // namespace

Rendering renderMif(const Board& board) {
    std::string text = memoryComments(board, "--");
    text += fmt::format("DEPTH = {};\nWIDTH = {};\nADDRESS_RADIX = HEX;\nDATA_RADIX = HEX;\nCONTENT BEGIN\n",
                        board.memory.size(), board.wordBits);
    for (std::size_t address = 0; address < board.memory.size(); ++address) {
        text += fmt::format("{:X} : {};\n", address, formatHex(board.memory[address].value, board.wordBits));
    }
    return {text + "END;\n"};
}

MemoryImage readMif(std::string_view text) {
    MemoryTokens tokens(text, {"--", "%", "%"}, "=;:[].-");
    const MifHeader header = takeMifHeader(tokens);
    std::map<std::size_t, SpiWord> byAddress;
    while (!tokens.skip("end")) {
        const bool range = tokens.skip("[");
        const std::size_t first = tokens.takeNumber(header.addressBase);
        std::size_t last = first;
        if (range) {
            tokens.expect(".");
            tokens.expect(".");
            last = tokens.takeNumber(header.addressBase);
            tokens.expect("]");
        }
        tokens.expect(":");
        const std::vector<SpiWord> values = takeMifValues(tokens, header);
        last = range ? last : first + values.size() - 1;
        if (last < first || last >= header.depth) {
            throw tokens.failure(Message("An address lies outside the depth of %1.", header.depth),
                                 Message("Correct the depth or the address."));
        }
        for (std::size_t address = first; address <= last; ++address) {
            byAddress[address] = values[(address - first) % values.size()];
        }
    }
    return {withoutGaps(byAddress), header.width};
}

} // namespace mvt
