#include "mvt/io/text/text_file.hpp"

#include "mvt/io/binary_file.hpp"
#include "mvt/io/limits.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace mvt {

std::string readTextFile(const std::filesystem::path& path) {
    // The file is held whole, so a data file chosen by mistake must not fill the memory.
    constexpr std::size_t largestText = std::size_t{64} << 20U;
    const BinaryFile file(path);
    const std::string bytes = file.readAtMost(0, std::min(file.size(), largestText));
    if (!bytes.empty() && !looksLikeText(bytes.substr(0, probeBytes))) {
        throw Error(Message("The file holds control characters, so it is not text."), Message("Choose another file."));
    }
    if (file.size() > largestText) {
        throw Error(Message("The file has over 64 MB."), Message("Choose another file."));
    }
    const TextStart start = detectEncoding(bytes);
    std::string text;
    char previous = 0;
    for (const char letter : toUtf8(bytes.substr(start.markBytes), start.encoding)) {
        if (letter != '\n' || previous != '\r') {
            text += letter == '\r' ? '\n' : letter;
        }
        previous = letter;
    }
    return text;
}

nlohmann::json parseTypedJson(std::string_view text) {
    using Step = nlohmann::json::parse_event_t;
    // Copying and printing JSON recurse, so deep nesting would overflow the stack.
    constexpr int deepest = 32;
    std::vector<std::set<std::string>> keys;
    const auto check = [&](int depth, Step step, const nlohmann::json& parsed) {
        if (depth > deepest) {
            throw Error(Message("The JSON is nested over %1 deep.", deepest), Message("Choose another file."));
        }
        if (step == Step::object_start) {
            keys.emplace_back();
        } else if (step == Step::object_end) {
            keys.pop_back();
        } else if (step == Step::key && !keys.back().insert(parsed.get<std::string>()).second) {
            throw Error(Message("\"%1\" is given twice.", parsed.get<std::string>()), Message("Give each key once."));
        }
        return true;
    };
    try {
        return nlohmann::json::parse(text, check, true, true);
    } catch (const nlohmann::json::exception& failure) {
        throw Error(Message("This is not valid JSON (%1).", jsonReason(failure)),
                    Message("Check the commas, the brackets and the straight quotation marks."));
    }
}

std::string jsonReason(const std::exception& failure) {
    std::string_view text = failure.what();
    text.remove_prefix(text.starts_with('[') ? text.find(' ') + 1 : 0);
    return std::string(text.substr(0, text.find("; last read")));
}

} // namespace mvt
