#include "mvt/hardware/ladder_export.hpp"

#include "mvt/base/atomic_file.hpp"

#include <array>
#include <ostream>

namespace mvt {

std::vector<double> LadderExport::signedLevels() const {
    std::vector<double> levels = ladder.levels();
    for (double& level : levels) {
        level = sign(polarity) * level + 0.0; // Adding zero turns -0 into 0.
    }
    return levels;
}

std::span<const ExportFormat> exportFormats() {
    static constexpr std::array table{ExportFormat{"csv", renderLadderCsv}, ExportFormat{"json", renderLadderJson}};
    return table;
}

void exportLadder(const LadderExport& ladder, const ExportFormat& format, const std::filesystem::path& path) {
    replaceTextFile(path, [&](std::ostream& stream) { stream << format.render(ladder); });
}

} // namespace mvt
