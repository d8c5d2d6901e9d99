#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

namespace mvt {

[[nodiscard]] inline bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, name) > 0;
}

} // namespace mvt
