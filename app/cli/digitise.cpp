#include "ladder_options.hpp"
#include "table_options.hpp"

#include "mvt/characterise/orientation.hpp"
#include "mvt/present/front_end_report.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/study/digitising.hpp"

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
        if (project && input_.readOptions().channel.empty() &&
            std::ranges::count(data.channelNames(), project->data.reading.channel) > 0) {
            data = data.withChannel(project->data.reading.channel);
        }
        const Unit unit = data.channel().unit;
        if (project && project->data.unit != unit) {
            throw Error(
                Message("Its ladder is in %1, but the data is in %2.", symbol(project->data.unit), symbol(unit)),
                Message("Read the data as it was read for the project."), *ladder_.project);
        }
        const FrontEnd frontEnd{
            .fall = firstFall_ || hysteresis_ ? FallRule::First : FallRule::Latest,
            .hysteresis = positiveOption("--hysteresis", hysteresis_, unit).value_or(0),
            .tdcStep = positiveOption("--tdc-step", tdcStep_, Unit::Second)
                           .value_or(project && project->data.setup ? project->data.setup->frontEnd.tdcStep : 0)};
        const auto typedPolarity = polarityOption(input_.polarity);
        const Polarity polarity = typedPolarity ? *typedPolarity : detectPolarity(data);
        const Ladder ladder = project ? project->ladder() : ladder_.typed(unit);
        const StoredSetup* setup = project && project->data.setup ? &*project->data.setup : nullptr;
        const DigitiseJob job{polarity,
                              ladder,
                              frontEnd,
                              frontEndOption(frontEnd_, unit).value_or(FrontEndSpec()),
                              setup != nullptr ? std::optional(setup->point.pulse.height().value) : std::nullopt,
                              context.seed};
        if (!frontEnd_ && setup != nullptr && !setup->boards.isIdeal()) {
            warn(Message("The project has a front end, but the table is of ideal comparators. Give --front-end to "
                         "emulate a board."));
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
            std::make_unique<DigitiseCommand>()};
}

} // namespace mvt::cli
