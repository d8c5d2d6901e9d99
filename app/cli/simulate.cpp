#include "shared_options.hpp"

#include "mvt/io/arrays/native_writer.hpp"
#include "mvt/simulate/simulator.hpp"

namespace mvt::cli {
namespace {

class SimulateCommand final : public Command {
public:
    std::vector<Option> options() override {
        return {
            {"-o,--output", &output_, "The HDF5 file to write", true},
            {"--preset", &preset_, choicesOf(detectorPresets())},
            {"--pulses", Count{&simulation_.pulses, 1, 100'000'000}, "Records per channel"},
            {"--samples", Count{&simulation_.samples, 16, maxSamplesPerRecord}, "Samples in each record of 1000 ns"},
            {"--pile-up", &pileUp_, "Chance of a second pulse in a record, from 0 to 1"},
            {"--line-width", &lineWidth_, "One Gaussian line of this relative FWHM, such as 0.2, as the spectrum"},
            {"--bandwidth", &bandwidth_, "Bandwidth of the electronic noise, such as 500MHz"},
            {"--pairs", &simulation_.pairs, "Two detectors in coincidence, as channels a and b"},
            {"--channels", Count{&simulation_.channels, 1, maxChannels}, "An array of detectors, as ch0, ch1, ..."},
            {"--gain-spread", &gainSpread_, "Relative spread of the channels' gains, such as 0.15"}};
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        SimulationOptions simulation = simulation_;
        simulation.model = choiceOption("--preset", detectorPresets(), preset_).model;
        simulation.seed = context.seed;
        simulation.pileUpChance = quantityOption("--pile-up", pileUp_, Unit::None).value_or(0);
        if (simulation.pileUpChance < 0 || simulation.pileUpChance > 1) {
            throw Error(Message("\"%1\" is not a probability.", *pileUp_), Message("Give a number from 0 to 1."),
                        "--pile-up");
        }
        simulation.gainSpread = quantityOption("--gain-spread", gainSpread_, Unit::None).value_or(0);
        simulation.lineWidth = quantityOption("--line-width", lineWidth_, Unit::None);
        if (bandwidth_) {
            simulation.model.noiseBandwidth = positiveOption("--bandwidth", bandwidth_, Unit::Hertz);
        }
        const DataSet data = simulate(simulation, preset_);
        writeNativeFile(output_, data.everyChannel(), context.progress,
                        {{"preset", preset_}, {"seed", std::to_string(context.seed)}});
        return reportWritten(context, output_, &data);
    }

private:
    std::string output_;
    std::string preset_{detectorPresets().front().name};
    std::optional<std::string> pileUp_;
    std::optional<std::string> lineWidth_;
    std::optional<std::string> bandwidth_;
    std::optional<std::string> gainSpread_;
    SimulationOptions simulation_;
};

} // namespace

CommandKind simulateCommand() {
    return {"simulate", "Write simulated pulses with their true parameters", std::make_unique<SimulateCommand>()};
}

} // namespace mvt::cli
