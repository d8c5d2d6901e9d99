#include "shared_options.hpp"

#include "mvt/present/fit_table.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/pulse/template_pulse.hpp"

namespace mvt::cli {
namespace {

class FitCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {input_.options(), {input_.familyOption(), {"-o,--output", &output_, "The CSV file to write", true}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        ScanOptions options = input_.scanOptions();
        options.keepEnvelopes = false;
        const DataSet data = input_.open(output_);
        if (options.familyRule == FamilyRule::Given && options.family != &unmeasuredTemplate()) {
            return written(scanRecords(data, options, context.progress), context);
        }
        const auto recording = loadRecording(data, options, context.progress);
        printFamilyNotes(*recording);
        return written(recording->scan, context);
    }

private:
    [[nodiscard]] std::string written(const Scan& scan, const Context& context) const {
        writeFitTable(scan, *scan.family, output_);
        return context.json ? json::report(scan) : text::report(scan) + text::writtenFile(output_, nullptr);
    }

    InputOptions input_;
    std::string output_;
};

} // namespace

CommandKind fitCommand() {
    return {"fit", "Fit the pulse model to every record", std::make_unique<FitCommand>(), "--family "};
}

} // namespace mvt::cli
