#pragma once

#include "mvt/base/error.hpp"

#include <nlohmann/json_fwd.hpp>

#include <filesystem>
#include <string>
#include <string_view>

namespace mvt {

/// Reads a small text file whole, as UTF-8 with line feeds however it was saved. Errors do not name the file.
[[nodiscard]] std::string readTextFile(const std::filesystem::path& path);

/// Parses JSON as people type it: comments are allowed, and a key that comes twice is refused.
[[nodiscard]] nlohmann::json parseTypedJson(std::string_view text);

/// Returns the JSON library's reason, without its error number.
[[nodiscard]] std::string jsonReason(const std::exception& failure);

} // namespace mvt
