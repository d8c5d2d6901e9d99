#include "ladder_options.hpp"
#include "table_options.hpp"

#include "mvt/present/front_end_report.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/project/project_digitising.hpp"

namespace mvt::cli {
namespace {

class DigitiseCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {input_.options(),
             ladder_.options(),
             {{"--first-fall", &firstFall_, "Take each comparator's first fall, and not its latest"},
              {"--hysteresis", &hysteresis_, "Take the first fall to this far under the threshold"},
              {"--tdc-step", &tdcStep_, "Round the times to this step; a project's own by default"},
              {"--front-end", &frontEnd_, "Emulate one board of this front end, which --seed draws; ideal by default"},
              {"-o,--output", &output_, "The file to write: HDF5 if it ends in .h5, and otherwise CSV", true}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::optional<Project> project = ladder_.openProject(output_);
        DataSet data = input_.open(output_);
        if (project) {
            data = withErrorSource(*ladder_.project, [&] { return channelForProject(data, *project); });
        }
        const Unit unit = data.channel().unit;
        const DigitiseChoices choices{.polarity = polarityOption(input_.polarity),
                                      .firstFall = firstFall_,
                                      .hysteresis = positiveOption("--hysteresis", hysteresis_, unit),
                                      .tdcStep = positiveOption("--tdc-step", tdcStep_, Unit::Second),
                                      .frontEnd = frontEndOption(frontEnd_, unit),
                                      .seed = context.seed};
        const std::optional<StoredSetup> setup = project ? project->data.setup : std::nullopt;
        const DigitiseJob job = choices.jobFor(data, project ? project->ladder() : ladder_.typed(unit), setup);
        if (const auto warning = choices.idealBoardWarning(setup)) {
            warn(*warning);
        }
        const auto [board, trimmed] = digitiseToFile(data, job, output_, context.progress);
        if (context.json) {
            const std::string written = json::writtenCrossings(output_, data, trimmed);
            return board ? json::withBoard(written, *board) : written;
        }
        return text::writtenCrossings(output_, data, trimmed) + (board ? text::report(*board, unit) : "");
    }

private:
    InputOptions input_;
    LadderOptions ladder_;
    bool firstFall_ = false;
    std::optional<std::string> hysteresis_;
    std::optional<std::string> tdcStep_;
    std::optional<std::string> frontEnd_;
    std::string output_;
};

} // namespace

CommandKind digitiseCommand() {
    return {"digitise", "Write the crossing times that an MVT digitiser would record",
            std::make_unique<DigitiseCommand>(), "--ladder "};
}

} // namespace mvt::cli
