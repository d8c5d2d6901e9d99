#include "mvt/io/text/rohde_schwarz_csv.hpp"

#include "mvt/base/units.hpp"
#include "mvt/io/file_checks.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"
#include "mvt/io/text/text_file.hpp"

#include <map>

namespace mvt {
namespace {

/// Each line is "Name:value:", or "Name:4:a:b:c:d:" for a value per channel.
class ColonSettings {
public:
    explicit ColonSettings(const std::filesystem::path& path) {
        // A description has about a hundred lines, and a larger file of that name is a table of its own.
        constexpr std::uintmax_t largestDescription = 1 << 20;
        std::error_code missing;
        const std::string text =
            std::filesystem::file_size(path, missing) <= largestDescription ? readTextFile(path) : "";
        for (const std::string_view line : splitAt(text, '\n')) {
            const std::vector<std::string_view> fields = splitAt(line, ':');
            values_.try_emplace(std::string(fields.front()), fields.begin() + 1, fields.end());
        }
    }

    [[nodiscard]] std::string text(const std::string& name, std::size_t field = 0) const {
        const auto found = values_.find(name);
        return found != values_.end() && field < found->second.size() ? found->second[field] : "";
    }
    [[nodiscard]] std::optional<double> number(const std::string& name) const { return parseNumber(text(name)); }

private:
    std::map<std::string, std::vector<std::string>> values_;
};

} // namespace

std::optional<RohdeSchwarzCsv> describeRohdeSchwarzCsv(const std::filesystem::path& path) {
    if (lowerCase(path.stem().extension().string()) != ".wfm") {
        return std::nullopt;
    }
    const ColonSettings settings(path.parent_path() / path.stem().stem().concat(path.extension().string()));
    RohdeSchwarzCsv described{.interval = settings.number("SignalResolution"),
                              .start = settings.number("XStart").value_or(0)};
    described.interval = described.interval ? described.interval : settings.number("Resolution");
    requireValidScales({.interval = described.interval}, described.start, 0);
    if (const double count = settings.number("NumberOfAcquisitions").value_or(1); count > 1 && count <= maxRecords) {
        described.acquisitions = static_cast<std::size_t>(count);
    }
    const auto isOn = [](const std::string& state) { return lowerCase(state).ends_with("on"); };
    if (!isOn(settings.text("MultiChannelExport"))) {
        described.channels.resize(settings.text("Source").empty() ? 0 : 1,
                                  {settings.text("Source"), settings.text("BaseUnit")});
        return described;
    }
    for (std::size_t field = 1; !settings.text("MultiChannelExportState", field).empty(); ++field) {
        if (isOn(settings.text("MultiChannelExportState", field))) {
            described.channels.push_back(
                {settings.text("MultiChannelSource", field), settings.text("MultiChannelViewUnit", field)});
        }
    }
    return described;
}

void refuseRohdeSchwarzDescription(const std::filesystem::path& path) {
    if (ColonSettings(path).number("SignalRecordLength")) {
        const std::string samples = path.stem().string() + ".Wfm" + path.extension().string();
        throw Error(Message("The file only describes the samples in \"%1\".", samples), Message("Open that file."));
    }
}

} // namespace mvt
