#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Translates an English pattern into the user's language.
using Translator = std::function<std::string(const char* pattern)>;

/// Text for the user, kept as an English pattern and its arguments so that a front end can translate it.
class Message {
public:
    /// Only a literal written in the call compiles, so a search of the source finds every text to translate.
    struct Pattern {
        consteval Pattern(const char* literal) : text(literal) {}
        const char* text;
    };

    Message() = default;
    /// `%1` to `%9` in the pattern stand for the arguments: texts, whole numbers, or other messages.
    template <typename... Arguments>
    explicit Message(Pattern pattern, const Arguments&... arguments)
        : pattern_(pattern.text), arguments_{asArgument(arguments)...} {}

    /// Wraps text that is never translated, such as a name or a number.
    [[nodiscard]] static Message verbatim(std::string_view text);
    /// Joins the items with commas.
    [[nodiscard]] static Message listOf(const std::vector<Message>& items);

    [[nodiscard]] bool empty() const { return *pattern_ == '\0' && verbatim_.empty(); }
    [[nodiscard]] std::string text() const { return translatedBy({}); }
    /// Returns the text with its arguments filled in. An empty translator gives English.
    [[nodiscard]] std::string translatedBy(const Translator& translator) const;

    bool operator==(const Message& other) const { return text() == other.text(); }

private:
    static Message asArgument(Message message) { return message; }
    static Message asArgument(std::string_view text) { return verbatim(text); }
    static Message asArgument(std::integral auto number) { return verbatim(std::to_string(number)); }

    const char* pattern_ = "";
    std::vector<Message> arguments_;
    std::string verbatim_;
};

/// Joins the items with commas, for listing choices in a message.
[[nodiscard]] std::string commaSeparated(const std::vector<std::string>& items);

} // namespace mvt
