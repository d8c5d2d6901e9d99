#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Text for the user, kept as an English pattern and its arguments so that a front end can translate it.
class Message {
public:
    Message() = default;

    /// `%1` to `%9` in the pattern stand for the arguments.
    template <typename... Arguments>
    explicit Message(const char* pattern, const Arguments&... arguments)
        : pattern_(pattern), arguments_{asText(arguments)...} {}

    [[nodiscard]] const char* pattern() const { return pattern_; }
    [[nodiscard]] bool empty() const { return *pattern_ == '\0'; }
    [[nodiscard]] std::string text() const { return filledInto(pattern_); }
    [[nodiscard]] std::string filledInto(std::string_view translatedPattern) const;

    bool operator==(const Message& other) const { return text() == other.text(); }

private:
    static std::string asText(std::string_view text) { return std::string(text); }
    static std::string asText(std::integral auto number) { return std::to_string(number); }

    const char* pattern_ = "";
    std::vector<std::string> arguments_;
};

/// "a, b, c", for listing choices in a message.
[[nodiscard]] std::string commaSeparated(const std::vector<std::string>& items);

} // namespace mvt
