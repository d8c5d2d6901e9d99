#include "mvt/io/scopes/rohde_schwarz_settings.hpp"

#include "mvt/io/binary_file.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <pugixml.hpp>

#include <cmath>
#include <limits>

namespace mvt {

RohdeSchwarzSettings::RohdeSchwarzSettings(const std::filesystem::path& path) : fileName_(path.filename().string()) {
    // Real settings take under 100 kB, and parsed XML takes many times its size.
    constexpr std::size_t largestSettings = std::size_t{8} << 20U;
    const std::string bytes =
        withErrorSource(path.string(), [&] { return BinaryFile(path).readAtMost(0, largestSettings); });
    pugi::xml_document document;
    if (!document.load_buffer(bytes.data(), bytes.size()) || document.child("Database").empty()) {
        throw Error(Message("The settings in %1 are not whole, or are not an oscilloscope's.", fileName_),
                    Message("Copy both files from the instrument again."));
    }
    for (const pugi::xpath_node& found : document.select_nodes("//Prop")) {
        // The settings of the saved trace come first; later groups use the same names for other things.
        const auto [setting, isFirst] = settings_.try_emplace(found.node().attribute("Name").value());
        if (isFirst) {
            for (const pugi::xml_attribute& attribute : found.node().attributes()) {
                setting->second.emplace(attribute.name(), attribute.value());
            }
        }
    }
}

std::string RohdeSchwarzSettings::text(const std::string& name, std::optional<std::size_t> item) const {
    const auto setting = settings_.find(name);
    if (setting == settings_.end()) {
        return {};
    }
    const auto value = setting->second.find(item ? "I_" + std::to_string(*item) : "Value");
    return value == setting->second.end() ? std::string() : value->second;
}

double RohdeSchwarzSettings::number(const std::string& name, std::optional<std::size_t> item) const {
    const double value = parseNumber(text(name, item)).value_or(noValue);
    if (!std::isfinite(value)) {
        throw invalid(name);
    }
    return value;
}

std::size_t RohdeSchwarzSettings::count(const std::string& name) const {
    const double value = number(name);
    if (value < 0 || value > std::numeric_limits<std::uint32_t>::max() || value != std::floor(value)) {
        throw invalid(name);
    }
    return static_cast<std::size_t>(value);
}

Error RohdeSchwarzSettings::invalid(const std::string& name) const {
    return {Message("The setting %1 in %2 is missing or not valid.", name, fileName_),
            Message("Copy both files from the instrument again.")};
}

} // namespace mvt
