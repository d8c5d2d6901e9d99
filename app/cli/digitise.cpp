#include "shared_options.hpp"

#include "mvt/characterise/orientation.hpp"
#include "mvt/study/tables.hpp"

namespace mvt::cli {
namespace {

class DigitiseCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(),
                       {{"--ladder", &ladder_, "Levels for pulses turned upright: 54mV,105mV,...", true},
                        {"-o,--output", &output_, "The CSV file to write", true}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const DataSet data = input_.open(output_);
        const Ladder ladder = ladderOption(ladder_, data.channel().unit);
        const auto polarity = polarityOption(input_.polarity);
        writeCrossingTable(data, polarity ? *polarity : detectPolarity(data), ladder, output_, context.progress);
        return reportWritten(context, output_, &data);
    }

private:
    InputOptions input_;
    std::string ladder_;
    std::string output_;
};

} // namespace

CommandKind digitiseCommand() {
    return {"digitise", "Write the crossing times that an MVT digitiser would record",
            std::make_unique<DigitiseCommand>()};
}

} // namespace mvt::cli
