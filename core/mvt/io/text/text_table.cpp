// Oscilloscope text exports and plain tables. table_plan.cpp works out which kind a file is.

#include "mvt/io/file_format.hpp"
#include "mvt/io/text/table_plan.hpp"

#include <cmath>

namespace mvt {

Record tableRecord(std::vector<double> values, double scale) {
    bool outOfRange = false;
    for (double& value : values) {
        value *= scale;
        outOfRange |= std::abs(value) == infinity;
    }
    Record record{.waveform = {.values = std::move(values)}};
    if (outOfRange) {
        record.markClipped();
    }
    return record;
}

FileFormat textTableFormat() {
    return {.name = "text",
            .title = Message("text exports and tables"),
            .patterns = "*.csv *.CSV *.txt *.tsv *.dat",
            .recognises = [](const FileProbe& probe) { return !probe.text.empty(); },
            .makeSource =
                [](const std::filesystem::path& path, const FileLayout& layout) {
                    TablePlan plan = planTable(path, layout);
                    return plan.kind == TablePlan::Kind::PulsePerRow ? openRowTable(std::move(plan))
                                                                     : openColumnTable(std::move(plan));
                }};
}

} // namespace mvt
