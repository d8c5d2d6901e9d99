#include "shared_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

namespace mvt::cli {
namespace {

class SpectrumCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(),
                       {input_.familyOption(),
                        input_.gateOption(),
                        {"--by", &axis_, "height or charge"},
                        calibrateOption(&calibrate_)}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const SpectrumAxis axis = choiceOption("--by", spectrumAxisChoices(), axis_).value;
        const auto recording = loadRecording(input_.open(), input_.scanOptions(), context.progress);
        printFamilyNotes(*recording);
        const EnergyCalibration lines = calibrate_ ? energyLinesOf(*calibrate_, recording, warn) : EnergyCalibration();
        const EnergySpectrum spectrum(recording, axis);
        return context.json ? json::report(spectrum, lines) : text::report(spectrum, lines);
    }

private:
    InputOptions input_;
    std::string axis_ = "height";
    std::optional<std::string> calibrate_;
};

} // namespace

CommandKind spectrumCommand() {
    return {"spectrum", "Find and fit the peaks of the spectrum, and calibrate it in keV",
            std::make_unique<SpectrumCommand>(), "--calibrate "};
}

} // namespace mvt::cli
