#include "mvt/settings/design_settings.hpp"

#include "mvt/base/named_table.hpp"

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

ParameterSet parameterSetOf(const std::vector<std::string>& names, const PulseFamily& family) {
    ParameterSet set;
    for (const std::string& name : names) {
        set.set(static_cast<std::size_t>(&rowNamed(family.parameters(), name) - family.parameters().data()));
    }
    return set;
}

} // namespace mvt
