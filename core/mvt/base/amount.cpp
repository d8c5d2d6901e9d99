#include "mvt/base/amount.hpp"

#include <fmt/format.h>

namespace mvt {

Amount parseAmount(std::string_view text, Unit unit) {
    const std::size_t last = text.find_last_not_of(' ');
    const bool relative = last != std::string_view::npos && text[last] == '%';
    const Amount amount{relative ? parseQuantity(text.substr(0, last), Unit::None) / 100 : parseQuantity(text, unit),
                        relative};
    if (amount.value < 0) {
        throw Error(Message("\"%1\" is negative.", text), Message("Give zero or more."));
    }
    return amount;
}

std::string formatAmount(const Amount& amount) {
    return amount.relative ? fmt::format("{:.12g}%", 100 * amount.value) : formatExact(amount.value);
}

} // namespace mvt
