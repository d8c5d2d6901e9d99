#include "mvt/settings/typed_values.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/io/text/table_cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace mvt {
namespace {

double parseSi(std::string_view text, Unit unit) {
    return unit == Unit::None && text.ends_with('%') ? parseAmount(text, unit).value : parseQuantity(text, unit);
}

} // namespace

std::size_t parseCount(std::string_view text, std::size_t lowest, std::size_t highest) {
    std::size_t count = 0;
    const char* const end = text.data() + text.size();
    const auto [rest, status] = std::from_chars(text.data(), end, count);
    if (status != std::errc() || rest != end || count < lowest || count > highest) {
        throw Error(Message("\"%1\" is not allowed.", text),
                    Message("Give a whole number from %1 to %2.", lowest, highest));
    }
    return count;
}

double parsePositive(std::string_view text, Unit unit) {
    const double value = parseQuantity(text, unit);
    if (value <= 0) {
        throw Error(Message("\"%1\" is not above zero.", text), Message("Give a positive value."));
    }
    return value;
}

Amount parseErrorSize(std::string_view text) {
    const bool isShare = !text.ends_with('s');
    return {parseRequirement(text, isShare ? Target::Charge : Target::Time), isShare};
}

std::vector<double> parseRates(std::string_view text) {
    std::vector<double> rates;
    for (const std::string_view piece : splitAt(text, ',')) {
        rates.push_back(parsePositive(piece, Unit::Hertz));
    }
    std::ranges::sort(rates);
    return rates;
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

double parseCharge(std::string_view text, Unit signal) {
    const std::size_t mark = text.find(symbol(signal));
    try {
        if (mark == std::string_view::npos) {
            return parseQuantity(text, Unit::None);
        }
        const std::size_t end = mark + symbol(signal).size();
        std::string_view time = text.substr(end);
        for (const std::string_view sign : {" ", "*", "·"}) {
            time.remove_prefix(time.starts_with(sign) ? sign.size() : 0);
        }
        if (time.ends_with('s') && time.find_first_of("0123456789") == std::string_view::npos) {
            return parseQuantity(text.substr(0, end), signal) * parseQuantity('1' + std::string(time), Unit::Second);
        }
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): the advice below suits a charge better than a part's own.
    }
    throw Error(Message("\"%1\" is not a charge.", text),
                Message("Write an area such as %1.", signal == Unit::Volt ? "3.6V*ns" : "3600counts*ns"));
}

WindowChoice parseWindow(std::string_view text, Unit signal, SpectrumAxis axis) {
    if (text == "photopeak" || text == "all") {
        return {text == "all" ? NamedWindow::All : NamedWindow::Photopeak, axis};
    }
    const bool byHeight = axis == SpectrumAxis::Height;
    const std::vector<std::string_view> ends = splitAt(text, ':');
    const Message remedy = byHeight ? Message("Write photopeak, all, or a range such as 50mV:112mV.")
                                    : Message("Write photopeak, all, or a range such as 3V*ns:4V*ns.");
    if (ends.size() != 2) {
        throw Error(Message("\"%1\" is not a window.", text), remedy);
    }
    if (byHeight && ends[1].ends_with('s') && !ends[1].ends_with(symbol(Unit::Count))) {
        throw Error(Message("\"%1\" is not a window of heights.", text),
                    Message("For a range of charges, give --window-by charge."));
    }
    const auto position = [&](std::string_view end) {
        return byHeight ? parseQuantity(end, signal) : parseCharge(end, signal);
    };
    const Window window{position(ends[0]), position(ends[1])};
    if (window.low >= window.high) {
        throw Error(Message("The window's lower end (%1) is not below its upper end (%2).",
                            formatPosition(window.low, axis, signal), formatPosition(window.high, axis, signal)),
                    remedy);
    }
    return {window, axis};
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

double parseRequirement(std::string_view text, Target target) {
    const Amount amount = parseAmount(text, kindOf(target).errorUnit().unit);
    // A bare 2 is meant as 2%, not as 200%; nor is a timing requirement two seconds.
    if (amount.value == 0 || (amount.relative ? !kindOf(target).isSize() : amount.value >= 1)) {
        throw Error(Message("\"%1\" is no requirement for the %2.", text, kindOf(target).noun),
                    Message("Write a share such as 2%, and for the time a duration such as 100ps."));
    }
    return amount.value;
}

std::vector<double> parseTdcSteps(std::string_view text) {
    std::vector<double> steps;
    for (const std::string_view piece : splitAt(text, ',')) {
        steps.push_back(parseQuantity(piece, Unit::Second));
        if (steps.back() <= 0 || steps.back() >= 1) {
            throw Error(Message("\"%1\" is no step of a TDC.", piece), Message("Give each its unit: 20ps,100ps."));
        }
    }
    std::ranges::sort(steps);
    steps.erase(std::ranges::unique(steps).begin(), steps.end());
    return steps;
}

ModelResidual parseRipple(std::string_view text, Unit signal) {
    constexpr std::array<ParameterInfo, 2> names{{{"size", Unit::Volt}, {"time", Unit::Second}}};
    const Overrides values = parseNamedValues(text, names, signal);
    if (values.size() != names.size() || values.at("time") <= 0) {
        throw Error(Message("A ripple needs a size, and a time above zero."), Message("Write size=5mV,time=10ns."));
    }
    return [size = values.at("size"), time = values.at("time")](double x) { return size * std::sin(x / time); };
}

IdentifiedLines parseEnergyCalibration(std::string_view text, const EnergySpectrum& heights) {
    if (text.find("eV") == std::string_view::npos) {
        return heights.identify(rowNamed(calibrationSources(), text).energies);
    }
    std::vector<double> energies;
    EnergyCalibration placed;
    for (const std::string_view piece : splitAt(text, ',')) {
        const std::size_t mark = piece.find('@');
        energies.push_back(parseQuantity(piece.substr(0, mark), Unit::ElectronVolt));
        if (mark != std::string_view::npos) {
            placed.push_back({energies.back(), parseQuantity(piece.substr(mark + 1), heights.recording().scan.unit())});
        }
    }
    if (placed.empty()) {
        return heights.identify(energies);
    }
    if (placed.size() != energies.size()) {
        throw Error(Message("Only one of the lines has a level."),
                    Message("Give both, as in 511keV@0.9V, or neither."));
    }
    std::ranges::sort(placed, {}, &EnergyLine::energy);
    static_cast<void>(heights.scale(placed));
    return {placed};
}

Window parseEnergyWindow(std::string_view text, const EnergyScale& scale) {
    // A bare end would be electron volts, which nobody means.
    if (!std::ranges::all_of(splitAt(text, ':'), [](std::string_view end) { return end.ends_with("eV"); })) {
        throw Error(Message("\"%1\" is not a window.", text), Message("Write both ends as energies: 450keV:570keV."));
    }
    const auto energies = std::get<Window>(parseWindow(text, Unit::ElectronVolt).range);
    return {scale.positionOf(energies.low), scale.positionOf(energies.high)};
}

double parsePartOfWhole(std::string_view text) {
    const double share = parseAmount(text, Unit::None).value;
    if (share > 1) {
        throw Error(Message("\"%1\" is more than all.", text), Message("Give a share from 0% to 100%."));
    }
    return share;
}

std::optional<Gate> parseGate(std::string_view text) {
    if (text == "auto") {
        return std::nullopt;
    }
    const std::vector<std::string_view> ends = splitAt(text, ':');
    if (ends.size() != 2) {
        throw Error(Message("\"%1\" is not a gate.", text),
                    Message("Write auto, or two times from the rise through half height: -10ns:200ns."));
    }
    const Gate gate{parseQuantity(ends[0], Unit::Second), parseQuantity(ends[1], Unit::Second)};
    gate.requireValid();
    return gate;
}

} // namespace mvt
