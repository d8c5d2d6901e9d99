#include "hardware_options.hpp"

#include "mvt/array/array_folder.hpp"

namespace mvt::cli {
namespace {

class MergeCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({{{"FOLDER", &folder_, "Where study --all-channels saved its results", true},
                        {"--ladders", &ladders_, "Export a ladder each, or the shared one: each or shared"}},
                       export_.options(false),
                       hardware_.options()});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        if (!hardware_.input.empty()) {
            throw Error(Message("A merge covers every input."), Message("Leave it out."), "--input");
        }
        ArrayResults results = ArrayFolder(folder_).load();
        results.profile = hardware_.profile(results.profile);
        export_.check(hardware_, results.profile);
        LadderExport design = withErrorSource(folder_, [&] { return results.exportOf(sharingOption(ladders_)); });
        const auto written = export_.output.empty() ? std::nullopt : std::optional(export_.write(std::move(design)));
        if (written) {
            warnIfMoved(*written);
        }
        return context.json ? json::report(results, written) : text::report(results, written);
    }

private:
    std::string folder_;
    std::string ladders_ = "each";
    ExportOptions export_;
    HardwareOptions hardware_;
};

} // namespace

CommandKind mergeCommand() {
    return {"merge", "Gather an array's results, and write one file for the board", std::make_unique<MergeCommand>()};
}

} // namespace mvt::cli
