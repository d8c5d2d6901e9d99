#include "shared_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

namespace mvt::cli {
namespace {

class FamiliesCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(), {{"--window", &window_, "photopeak, all, or LO:HI in peak level"}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const DataSet data = input_.open();
        const WindowChoice window =
            withErrorSource("--window", [&] { return parseWindow(window_, data.channel().unit); });
        ScanOptions options = input_.scanOptions();
        options.keepEnvelopes = false;
        const auto recording = loadRecording(data, options, context.progress);
        const FamilyComparison comparison =
            compareFamilies(recording->trainingPulses(window), recording->meanShape, context.progress);
        return context.json ? json::report(recording->scan, comparison) : text::report(recording->scan, comparison);
    }

private:
    InputOptions input_;
    std::string window_ = "photopeak";
};

} // namespace

CommandKind familiesCommand() {
    return {"families", "Which pulse family fits the data best", std::make_unique<FamiliesCommand>()};
}

} // namespace mvt::cli
