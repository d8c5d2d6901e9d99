#include "design_options.hpp"

#include "mvt/study/json_report.hpp"
#include "mvt/study/text_report.hpp"

namespace mvt::cli {
namespace {

class EvaluateCommand final : public Command {
public:
    std::vector<Option> options() override {
        std::vector<Option> all = joined({design_.pointOptions(), {{"--ladder", &ladder_, "54mV,105mV,213mV,..."}}});
        for (Option& option : all) {
            option.required = true;
        }
        return all;
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const DesignPoint point = design_.typedPoint();
        const Ladder ladder = ladderOption(ladder_, Unit::Volt);
        blaming("--ladder", [&] { ladder.requireAbove(point.pulse.baseline()); });
        const Evaluation evaluation = evaluate(point.pulse, point.noise, ladder);
        return context.json ? json::report(evaluation) : text::report(evaluation, Unit::Volt);
    }

private:
    DesignOptions design_;
    std::string ladder_;
};

} // namespace

CommandKind evaluateCommand() {
    return {"evaluate", "Crossings and Cramér-Rao bounds of a ladder", std::make_unique<EvaluateCommand>()};
}

} // namespace mvt::cli
