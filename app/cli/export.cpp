#include "shared_options.hpp"

#include "mvt/hardware/ladder_export.hpp"

namespace mvt::cli {
namespace {

class ExportCommand final : public Command {
public:
    std::vector<Option> options() override {
        return {{"--ladder", &ladder_, "Levels for pulses turned upright: 54mV,105mV,...", true},
                {"--format", &format_, choicesOf(exportFormats()) + "; by default the output's ending"},
                {"--polarity", &polarity_, "positive, or negative to write the levels with their sign turned"},
                {"-o,--output", &output_, "The file to write", true}};
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::string ending = std::filesystem::path(output_).extension().string();
        const ExportFormat& format =
            choiceOption("--format", exportFormats(), format_.value_or(ending.empty() ? ending : ending.substr(1)));
        const auto polarity = polarityOption(polarity_);
        if (!polarity) {
            throw Error(Message("A ladder alone does not show the pulses' sign."),
                        Message("Write positive or negative."), "--polarity");
        }
        exportLadder({.ladder = ladderOption(ladder_, Unit::Volt), .polarity = *polarity}, format, output_);
        return reportWritten(context, output_, nullptr);
    }

private:
    std::string ladder_;
    std::optional<std::string> format_;
    std::string polarity_ = "positive";
    std::string output_;
};

} // namespace

CommandKind exportCommand() { return {"export", "Write a ladder for the hardware", std::make_unique<ExportCommand>()}; }

} // namespace mvt::cli
