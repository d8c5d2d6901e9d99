#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/formats/memory_text.hpp"

namespace mvt {

Rendering renderCoe(const Board& board) {
    std::string text = memoryComments(board, ";") + "memory_initialization_radix=16;\nmemory_initialization_vector=\n";
    for (const MemoryWord& word : board.memory) {
        text += formatHex(word.value, board.wordBits) + (&word == &board.memory.back() ? ";\n" : ",\n");
    }
    return {text};
}

MemoryImage readCoe(std::string_view text) {
    // A semicolon both ends a statement and starts a comment.
    std::string statements;
    for (const std::string_view line : splitAt(text, '\n')) {
        const std::size_t end = line.find(';');
        statements += std::string(line.substr(0, end == std::string_view::npos ? end : end + 1)) + '\n';
    }
    MemoryTokens tokens(statements, {}, "=,;");
    const auto skipComments = [&] {
        while (tokens.skip(";")) {
        }
    };
    skipComments();
    tokens.expect("memory_initialization_radix");
    tokens.expect("=");
    const std::uint32_t radix = tokens.takeNumber(10);
    if (radix != 2 && radix != 10 && radix != 16) {
        throw tokens.failure(Message("The radix is %1.", radix), Message("Use 2, 10 or 16."));
    }
    skipComments();
    tokens.expect("memory_initialization_vector");
    tokens.expect("=");
    MemoryImage image;
    while (!tokens.skip(";")) {
        image.words.push_back(tokens.takeNumber(static_cast<int>(radix)));
        tokens.skip(",");
    }
    skipComments();
    if (!tokens.atEnd()) {
        tokens.take();
        throw tokens.failure(Message("The file goes on after the semicolon that ends the vector."),
                             Message("Move comments out of the vector."));
    }
    return image;
}

} // namespace mvt
