#include "mvt/base/message.hpp"

namespace mvt {

std::string Message::filledInto(std::string_view translatedPattern) const {
    std::string result;
    for (std::size_t i = 0; i < translatedPattern.size(); ++i) {
        if (translatedPattern[i] == '%' && i + 1 < translatedPattern.size()) {
            const auto argument = static_cast<std::size_t>(translatedPattern[i + 1] - '1');
            if (argument < arguments_.size()) {
                result += arguments_[argument];
                ++i;
                continue;
            }
        }
        result += translatedPattern[i];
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
