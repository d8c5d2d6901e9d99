#pragma once

#include "mvt/base/error.hpp"

#include <nlohmann/json_fwd.hpp>

#include <filesystem>

namespace mvt {

/// A small text file, whole, as UTF-8 with line feeds however it was saved. Errors do not name the file.
[[nodiscard]] std::string readTextFile(const std::filesystem::path& path);

/// JSON as people type it: comments are allowed, and a key that comes twice is refused.
[[nodiscard]] nlohmann::json parseTypedJson(std::string_view text);

/// The JSON library's reason, without its error number.
[[nodiscard]] std::string jsonReason(const std::exception& failure);

} // namespace mvt
