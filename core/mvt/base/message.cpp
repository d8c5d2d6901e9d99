#include "mvt/base/message.hpp"

namespace mvt {

Message Message::verbatim(std::string_view text) {
    Message message;
    message.verbatim_ = text;
    return message;
}

Message Message::listOf(const std::vector<Message>& items) {
    Message list;
    for (const Message& item : items) {
        list = list.empty() ? item : Message("%1, %2", list, item);
    }
    return list;
}

std::string Message::translatedBy(const Translator& translator) const {
    if (*pattern_ == '\0') {
        return verbatim_;
    }
    const std::string pattern = translator ? translator(pattern_) : pattern_;
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (pattern[i] == '%' && i + 1 < pattern.size()) {
            const auto argument = static_cast<std::size_t>(pattern[i + 1] - '1');
            if (argument < arguments_.size()) {
                result += arguments_[argument].translatedBy(translator);
                ++i;
                continue;
            }
        }
        result += pattern[i];
    }
    return result;
}

std::string commaSeparated(const std::vector<std::string>& items) {
    std::string result;
    for (const std::string& item : items) {
        result += (&item == items.data() ? "" : ", ") + item;
    }
    return result;
}

} // namespace mvt
