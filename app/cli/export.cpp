#include "hardware_options.hpp"
#include "ladder_options.hpp"

namespace mvt::cli {
namespace {

class ExportCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {ladder_.options(),
             {{"--polarity", &polarity_, "negative turns the levels' sign; auto takes a project's, and else positive"},
              {"--channel", &channel_, "Of a calibrated array: whose estimator to write; that of --input by default"}},
             export_.options(true),
             hardware_.options()});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::optional<Project> project = ladder_.openProject(export_.output);
        if (channel_ && !(project && project->board)) {
            throw Error(Message("Only a calibrated project has channels."),
                        Message("Give the one that mvt calibrate saved."), "--channel");
        }
        const auto profile = hardware_.profile(project ? project->settings.hardware : std::nullopt);
        LadderExport design = project ? project->exportFor(profile, channel_.value_or(hardware_.input))
                                      : LadderExport{.channels = {{ladder_.typed(ladder_.typedUnit())}},
                                                     .unit = ladder_.typedUnit(),
                                                     .profile = profile};
        ChannelLadder& channel = design.channels.front();
        channel.polarity = polarityOption(polarity_).value_or(channel.polarity);
        channel.channel = hardware_.input.empty() ? channel.channel : hardware_.input;
        export_.check(hardware_, design.profile);
        const WrittenBoard written = export_.write(std::move(design));
        if (project) {
            warnIfMoved(written);
        }
        return context.json ? json::report(written) : text::report(written);
    }

private:
    LadderOptions ladder_;
    std::string polarity_ = "auto";
    std::optional<std::string> channel_;
    ExportOptions export_;
    HardwareOptions hardware_;
};

} // namespace

CommandKind exportCommand() {
    return {"export", "Write a ladder, or its estimator, for the hardware", std::make_unique<ExportCommand>(),
            "--ladder --full-scale "};
}

} // namespace mvt::cli
