#pragma once

#include "mvt/base/error.hpp"

#include <cstddef>
#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace mvt {

/// The named settings in the XML that a Rohde & Schwarz oscilloscope saves beside its samples.
class RohdeSchwarzSettings {
public:
    explicit RohdeSchwarzSettings(const std::filesystem::path& path);

    /// Returns a setting's value, or an item of one that is a list. What is missing is empty.
    [[nodiscard]] std::string text(const std::string& name, std::optional<std::size_t> item = {}) const;
    [[nodiscard]] bool has(const std::string& name) const { return !text(name).empty(); }
    [[nodiscard]] bool isOn(const std::string& name, std::optional<std::size_t> item = {}) const {
        return text(name, item).ends_with("_ON");
    }
    /// These two throw if the setting is missing or is no such number.
    [[nodiscard]] double number(const std::string& name, std::optional<std::size_t> item = {}) const;
    [[nodiscard]] std::size_t count(const std::string& name) const;

    [[nodiscard]] Error invalid(const std::string& name) const;

private:
    std::string fileName_;
    /// Maps a setting's name to its attributes.
    std::map<std::string, std::map<std::string, std::string>> settings_;
};

} // namespace mvt
