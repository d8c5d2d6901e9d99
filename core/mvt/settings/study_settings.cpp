#include "mvt/settings/study_settings.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/io/text/table_cells.hpp"

namespace mvt {
namespace {

template <typename Row, typename Parse>
auto parseAssignments(std::string_view text, std::span<const Row> known, Unit signal, Parse parse) {
    std::map<std::string, decltype(parse(text, signal)), std::less<>> values;
    for (const std::string_view piece : splitAt(text, ',')) {
        const std::vector<std::string_view> sides = splitAt(piece, '=');
        if (sides.size() != 2) {
            throw Error(Message("\"%1\" is not of the form name=value.", piece),
                        Message("Separate the values by commas, write decimals with a point, and name each: %1.",
                                commaSeparated(namesIn(known))));
        }
        const Row& row = rowNamed(known, sides[0]);
        if (!values.emplace(row.name, parse(sides[1], row.unitFor(signal))).second) {
            throw Error(Message("%1 is given twice.", row.name), Message("Give each value once."));
        }
    }
    return values;
}

double parseSi(std::string_view text, Unit unit) {
    return unit == Unit::None && text.ends_with('%') ? parseAmount(text, unit).value : parseQuantity(text, unit);
}

} // namespace

WindowChoice parseWindow(std::string_view text, Unit signal) {
    if (text == "photopeak" || text == "all") {
        return text == "all" ? NamedWindow::All : NamedWindow::Photopeak;
    }
    const std::vector<std::string_view> ends = splitAt(text, ':');
    const Message remedy("Write photopeak, all, or a range such as 50mV:112mV.");
    if (ends.size() != 2) {
        throw Error(Message("\"%1\" is not a window.", text), remedy);
    }
    const Window window{parseQuantity(ends[0], signal), parseQuantity(ends[1], signal)};
    if (window.low >= window.high) {
        throw Error(Message("The window's lower end (%1) is not below its upper end (%2).",
                            formatQuantity(window.low, signal), formatQuantity(window.high, signal)),
                    remedy);
    }
    return window;
}

Overrides parseNamedValues(std::string_view text, std::span<const ParameterInfo> known, Unit signal) {
    return parseAssignments(text, known, signal, parseSi);
}

TypedBin parseTypedBin(std::string_view text, const PulseFamily& family, Unit signal) {
    std::vector known(family.parameters().begin(), family.parameters().end());
    known.push_back({"weight", Unit::None});
    TypedBin bin{.values = parseNamedValues(text, known, signal)};
    if (auto weight = bin.values.extract("weight")) {
        bin.weight = weight.mapped();
    }
    if (bin.weight <= 0) {
        throw Error(Message("A weight must be above zero."), Message("Leave that pulse out, or give it a weight."));
    }
    return bin;
}

Amounts parseTolerances(std::string_view text, const PulseFamily& family, Unit signal) {
    return parseAssignments(text, family.parameters(), signal, parseAmount);
}

const PulseFamily& familyNamedIn(std::string_view text) {
    for (const PulseFamilyKind& kind : pulseFamilies()) {
        const auto known = [&](std::string_view piece) {
            const std::string_view name = splitAt(piece, '=').front();

            return name == "weight" || kind.family->indexOf(name);
        };
        if (std::ranges::all_of(splitAt(text, ','), known)) {
            return *kind.family;
        }
    }
    return *pulseFamilies().front().family;
}

Overrides parsePulseValues(std::string_view text, const PulseFamily& family, Unit signal) {
    return parseNamedValues(text, family.parameters(), signal);
}

Overrides parseNoiseValues(std::string_view text, Unit signal) {
    return parseAssignments<NoiseTerm>(text, noiseTerms, signal, parseSi);
}

double parseTimeUnit(std::string_view text) {
    const std::optional<double> named = secondsPer(text);
    const double unit = named ? *named : parseQuantity(text, Unit::Second);
    if (unit <= 0) {
        throw Error(Message("\"%1\" is not above zero.", text),
                    Message("Write a unit such as ns, or a step such as 90ps."));
    }
    return unit;
}

Pulse overridden(Pulse pulse, const Overrides& values) {
    for (std::size_t i = 0; i < pulse.parameterCount(); ++i) {
        if (const auto typed = values.find(pulse.family().parameters()[i].name); typed != values.end()) {
            pulse = pulse.with(i, typed->second);
        }
    }
    pulse.requireValid();
    return pulse;
}

NoiseModel overridden(NoiseModel noise, const Overrides& values) {
    for (const NoiseTerm& term : noiseTerms) {
        if (const auto typed = values.find(term.name); typed != values.end()) {
            noise.*term.member = typed->second;
        }
    }
    noise.requireValid();
    return noise;
}

Pulse similarPulse(const Pulse& pulse, const PulseFamily& family) {
    const double height = pulse.height().value;
    const auto at = [&](double share) { return pulse.crossings(pulse.baseline() + share * height).value(); };
    const Pulse guessed(family, family.guess({pulse.baseline(), height, at(0.2).rise, at(0.8).rise, at(0.5).fall}));
    return guessed.with(parameter::onset, 0);
}

void keepWhatSuits(StudySettings& settings, const PulseFamily& family) {
    const auto foreign = [&](const std::string& name) { return !family.indexOf(name); };
    settings.pulse.clear();
    std::erase_if(settings.design.fixed, foreign);
    std::erase_if(settings.design.subset, foreign);
    std::erase_if(settings.audit.tolerances, [&](const auto& entry) { return foreign(entry.first); });
}

Pulse typedPulse(const PulseFamily& family, const Overrides& values) {
    for (std::size_t i = 0; i < family.parameters().size(); ++i) {
        const std::string_view name = family.parameters()[i].name;
        if (i != parameter::onset && i != parameter::baseline && !values.contains(name)) {
            throw Error(Message("%1 is missing.", name),
                        Message("Write a pulse such as A=1.82V,tau_d=40ns,tau_r=9.7ns,b=3.6mV."));
        }
    }
    return overridden(Pulse(family, {}), values);
}

} // namespace mvt
