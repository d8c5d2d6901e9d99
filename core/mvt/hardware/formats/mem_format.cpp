#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/memory_text.hpp"

#include <map>

namespace mvt {

Rendering renderMem(const Board& board) {
    std::string text = memoryComments(board, "//") + "@0\n";
    for (const MemoryWord& word : board.memory) {
        text += formatHex(word.value, board.wordBits) + '\n';
    }
    return {text};
}

MemoryImage readMem(std::string_view text) {
    MemoryTokens tokens(text, {"//", "/*", "*/"}, "@");
    std::map<std::size_t, SpiWord> byAddress;
    for (std::size_t address = 0; !tokens.atEnd();) {
        if (tokens.skip("@")) {
            address = tokens.takeNumber(16);
        } else {
            byAddress[address++] = tokens.takeNumber(16);
        }
    }
    return {withoutGaps(byAddress)};
}

} // namespace mvt
