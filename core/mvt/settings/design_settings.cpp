#include "mvt/settings/design_settings.hpp"

#include "mvt/base/named_table.hpp"

#include <fmt/format.h>

namespace mvt {

std::span<const Choice<PopulationSource>> populationChoices() {
    using enum PopulationSource;
    static const std::array table{Choice<PopulationSource>{"typical", Typical, Message("The typical pulse")},
                                  Choice<PopulationSource>{"percentiles", Percentiles, Message("Percentile bins")},
                                  Choice<PopulationSource>{"spectrum", Spectrum, Message("Measured spectrum")},
                                  Choice<PopulationSource>{"typed", Typed, Message("Typed weights")},
                                  Choice<PopulationSource>{"tolerances", Tolerances, Message("Tolerance box")}};
    return table;
}

std::span<const Choice<Pooling>> poolingChoices() {
    static const std::array table{Choice<Pooling>{"mean", Pooling::WeightedMean, Message("On average")},
                                  Choice<Pooling>{"worst", Pooling::WorstBin, Message("In the worst bin")}};
    return table;
}

std::span<const Choice<SpacingRule>> spacingChoices() {
    using enum SpacingRule;
    static const std::array table{Choice<SpacingRule>{"coverage", Coverage, Message("Coverage")},
                                  Choice<SpacingRule>{"global-slew", GlobalSlew, Message("Global slew")},
                                  Choice<SpacingRule>{"local-slew", LocalSlew, Message("Local slew")}};
    return table;
}

std::span<const Choice<CorrelationSource>> correlationChoices() {
    using enum CorrelationSource;
    static const std::array table{Choice<CorrelationSource>{"none", None, Message("Independent")},
                                  Choice<CorrelationSource>{"bandwidth", Bandwidth, Message("From the bandwidth")},
                                  Choice<CorrelationSource>{"measured", Measured, Message("Measured")}};
    return table;
}

Amount parseAmount(std::string_view text, Unit unit) {
    const std::size_t last = text.find_last_not_of(' ');
    const bool relative = last != std::string_view::npos && text[last] == '%';
    const Amount amount{relative ? parseQuantity(text.substr(0, last), Unit::None) / 100 : parseQuantity(text, unit),
                        relative};
    if (amount.value < 0) {
        throw Error(Message("\"%1\" is negative.", text), Message("Give zero or more."));
    }
    return amount;
}

std::vector<std::string> parseParameterNames(std::string_view text, const PulseFamily& family) {
    std::vector<std::string> names;
    for (const std::string_view name : splitAt(text, ',')) {
        names.emplace_back(rowNamed(family.parameters(), name).name);
    }
    return names;
}

std::vector<TypedBin> parseHeightWeights(std::string_view text) {
    std::vector<TypedBin> bins;
    for (const std::string_view piece : splitAt(text, ',')) {
        const std::vector<std::string_view> sides = splitAt(piece, ':');
        // A bare height could be meant as a share, as per cent or as a level.
        const bool wellFormed = sides.size() == 2 && sides[0].ends_with('%');
        const TypedBin bin{.scale = wellFormed ? parseAmount(sides[0], Unit::None).value : 0,
                           .weight = wellFormed ? parseAmount(sides[1], Unit::None).value : 0};
        if (bin.scale == 0 || bin.weight == 0) {
            throw Error(Message("\"%1\" is not a height in per cent with a weight, both above zero.", piece),
                        Message("Write each as a share of the typical height: 50%:1,100%:3."));
        }
        bins.push_back(bin);
    }
    return bins;
}

std::string formatHeightWeights(const std::vector<TypedBin>& bins) {
    std::vector<std::string> pieces(bins.size());
    std::ranges::transform(bins, pieces.begin(),
                           [](const TypedBin& bin) { return fmt::format("{:g}%:{:g}", 100 * bin.scale, bin.weight); });
    return commaSeparated(pieces);
}

ParameterSet parameterSetOf(const std::vector<std::string>& names, const PulseFamily& family) {
    ParameterSet set;
    for (const std::string& name : names) {
        set.set(static_cast<std::size_t>(&rowNamed(family.parameters(), name) - family.parameters().data()));
    }
    return set;
}

} // namespace mvt
