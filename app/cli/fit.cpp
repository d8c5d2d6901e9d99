#include "shared_options.hpp"

#include "mvt/present/fit_table.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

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
        const Scan scan = scanRecords(input_.open(output_), options, context.progress);
        writeFitTable(scan, *options.family, output_);
        return context.json ? json::report(scan) : text::report(scan) + text::writtenFile(output_, nullptr);
    }

private:
    InputOptions input_;
    std::string output_;
};

} // namespace

CommandKind fitCommand() { return {"fit", "Fit the pulse model to every record", std::make_unique<FitCommand>()}; }

} // namespace mvt::cli
