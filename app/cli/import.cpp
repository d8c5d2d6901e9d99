#include "hardware_options.hpp"

#include "mvt/base/atomic_file.hpp"
#include "mvt/hardware/formats/ladder_import.hpp"

namespace mvt::cli {
namespace {

class ImportCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({{{"FILE", &file_, "CSV, JSON, .coe, .mem, .mif, Intel HEX or a TRB .db", true},
                        {"--polarity", &polarity_, "Of the recorded pulses; auto goes by the file"}},
                       hardware_.options(),
                       export_.options(false)});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const LadderImport imported = importLadders(
            file_, {.profile = hardware_.profile(), .polarity = polarityOption(polarity_), .channel = hardware_.input});
        printWarnings(file_, imported.warnings);
        requireDifferentFiles(file_, export_.output);
        export_.check(hardware_, imported.design.profile);
        if (!hardware_.input.empty() && imported.design.channels.size() > 1) {
            throw Error(Message("The file holds a whole board, not one input."), Message("Leave it out."), "--input");
        }
        if (!export_.output.empty()) {
            const WrittenBoard written = export_.write(withErrorSource(file_, [&] { return imported.forExport(); }));
            return context.json ? json::report(written) : text::report(written);
        }
        const Board board = withErrorSource(file_, [&] { return boardOf(imported.design); });
        return context.json ? json::report(board, imported.warnings) : text::report(board);
    }

private:
    std::string file_;
    std::string polarity_ = "auto";
    HardwareOptions hardware_;
    ExportOptions export_;
};

} // namespace

CommandKind importCommand() {
    return {"import", "Show the ladder in a board's file, or write it in another format",
            std::make_unique<ImportCommand>()};
}

} // namespace mvt::cli
