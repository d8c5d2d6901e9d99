#include "design_options.hpp"

#include "mvt/hardware/ladder_export.hpp"

namespace mvt::cli {
namespace {

class ExportCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {ladder_.options(),
             {{"--format", &format_, choicesOf(exportFormats()) + "; by default the output's ending"},
              {"--polarity", &polarity_, "negative turns the levels' sign; auto takes a project's, and else positive"},
              {"-o,--output", &output_, "The file to write", true}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::string ending = std::filesystem::path(output_).extension().string();
        const ExportFormat& format =
            choiceOption("--format", exportFormats(), format_.value_or(ending.empty() ? ending : ending.substr(1)));
        const std::optional<Project> project = ladder_.openProject(output_);
        LadderExport ladder =
            project ? LadderExport{project->ladder(), project->polarity, project->unit, project->simulated}
                    : LadderExport{.ladder = ladder_.typed(ladder_.typedUnit()), .unit = ladder_.typedUnit()};
        ladder.polarity = polarityOption(polarity_).value_or(ladder.polarity);
        exportLadder(ladder, format, output_);
        return reportWritten(context, output_, nullptr);
    }

private:
    LadderOptions ladder_;
    std::optional<std::string> format_;
    std::string polarity_ = "auto";
    std::string output_;
};

} // namespace

CommandKind exportCommand() { return {"export", "Write a ladder for the hardware", std::make_unique<ExportCommand>()}; }

} // namespace mvt::cli
