#include "mvt/frontend/front_end_model.hpp"

#include "mvt/pulse/ladder.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mvt {
namespace {

Amount parseEffect(std::string_view text, Unit unit) {
    const Amount amount = parseAmount(text, unit);
    // No comparator takes a millisecond, and none is slower than a kilohertz, so such a value has lost its unit.
    constexpr double longestTime = 1e-3;
    if ((unit == Unit::Second && (amount.relative || amount.value >= longestTime)) ||
        (unit == Unit::Hertz && (amount.relative || (amount.value > 0 && amount.value * longestTime <= 1)))) {
        throw Error(Message("\"%1\" is not possible for a comparator.", text),
                    Message("Give it with its unit, as in 1ns or 500MHz."));
    }
    if (unit == Unit::None && amount.value > 1) {
        throw Error(Message("A gain drift of %1 is not possible.", formatShare(amount.value)),
                    Message("Give its sigma from 0% to 100%."));
    }
    return amount;
}

bool hasAbsoluteLevels(const Amounts& values) {
    return std::ranges::any_of(values, [](const auto& entry) {
        return rowNamed(frontEndEffects(), entry.first).unit == Unit::Volt && !entry.second.relative &&
               entry.second.value > 0;
    });
}

Error levelsInOtherUnit(Unit ofFrontEnd, Unit ofPulses) {
    return {Message("The front end's levels are in %1, but the data is in %2.", symbol(ofFrontEnd), symbol(ofPulses)),
            Message("Give the offset, the baseline and the hysteresis in the data's unit, or in per cent of the "
                    "typical pulse's height.")};
}

} // namespace

bool FrontEndModel::isIdeal() const {
    return std::ranges::all_of(frontEndEffects(),
                               [this](const FrontEndEffect& effect) { return this->*effect.member == 0; });
}

double FrontEndModel::levelSpread() const { return std::hypot(offset, baseline); }

std::string FrontEndEffect::format(double value, Unit signal) const {
    return unit == Unit::None ? formatPercent(value) : formatQuantity(value, unitFor(signal), 3);
}

std::span<const FrontEndEffect> frontEndEffects() {
    using M = FrontEndModel;
    static const std::array table{
        FrontEndEffect{"offset", &M::offset, Unit::Volt, true, Message("Offset"),
                       Message("The sigma by which each comparator's level is off.")},
        FrontEndEffect{"skew", &M::skew, Unit::Second, true, Message("Skew"),
                       Message("The sigma of each comparator's delay, on both edges.")},
        FrontEndEffect{"fall_skew", &M::fallSkew, Unit::Second, true, Message("Fall skew"),
                       Message("The sigma of each comparator's further delay on its falling edge.")},
        FrontEndEffect{"gain", &M::gain, Unit::None, true, Message("Gain"),
                       Message("The sigma of the gain, from board to board or over time.")},
        FrontEndEffect{"baseline", &M::baseline, Unit::Volt, true, Message("Baseline"),
                       Message("The sigma of the baseline, from board to board or over time.")},
        FrontEndEffect{"hysteresis", &M::hysteresis, Unit::Volt, false, Message("Hysteresis"),
                       Message("The gap between the levels of switching on and off, centred on the threshold.")},
        FrontEndEffect{"fall_delay", &M::fallDelay, Unit::Second, false, Message("Fall delay"),
                       Message("Every falling edge is this late, as behind a pulse stretcher.")},
        FrontEndEffect{"dispersion", &M::dispersion, Unit::Second, false, Message("Dispersion"),
                       Message("The slowest edges switch this much later than the steepest.")},
        FrontEndEffect{"shortest_pulse", &M::shortestPulse, Unit::Second, false, Message("Shortest pulse"),
                       Message("A comparator misses a pulse that stays over its level for less than this.")},
        FrontEndEffect{"dead_time", &M::deadTime, Unit::Second, false, Message("Dead time"),
                       Message("A TDC channel loses an edge that follows another within this time.")},
        FrontEndEffect{"jitter", &M::jitter, Unit::Second, false, Message("Jitter"),
                       Message("The sigma of each time stamp.")},
        FrontEndEffect{"front_bandwidth", &M::bandwidth, Unit::Hertz, false, Message("Bandwidth"),
                       Message("That of a one-pole low-pass filter before the comparators.")},
    };
    return table;
}

std::span<const FrontEndPreset> frontEndPresets() {
    static const std::array table{
        FrontEndPreset{"ideal", "", Message("Ideal comparators"), Message()},
        FrontEndPreset{
            "discrete", "offset=2mV,skew=100ps,fall_skew=50ps,dispersion=50ps,shortest_pulse=200ps,jitter=12ps",
            Message("Fast comparator chips"),
            Message("Typical, not measured: the dispersion and the shortest pulse are from the ADCMP565's "
                    "data sheet, and the jitter from reports on the picoTDC. Offsets and skews are assumed.")},
        FrontEndPreset{"fpga", "offset=3mV,skew=1ns,fall_skew=2ns,hysteresis=5mV,jitter=90ps", Message("FPGA inputs"),
                       Message("Typical, not measured: older Xilinx inputs have under 10 mV of hysteresis, and the "
                               "jitter is that of four clock phases in a Kintex-7. Offsets and skews are assumed.")},
        FrontEndPreset{"trb3", "offset=6mV,skew=1.4ns,fall_skew=4ns,fall_delay=35ns,dead_time=20ns,jitter=10ps",
                       Message("PaDiWa with TRB3"),
                       Message("Typical, not measured: the offset is the least reported for PaDiWa, and the skew the "
                               "least of J-PET's tubes. Fall delay, dead time and jitter are from GSI's notes on the "
                               "TRB3.")},
    };
    return table;
}

FrontEndSpec FrontEndSpec::parse(std::string_view text, Unit signal) {
    FrontEndSpec spec{.signal = signal};
    Amounts ofPreset;
    if (const std::string_view first = splitAt(text, ',').front(); first.find('=') == std::string_view::npos) {
        const FrontEndPreset& preset = rowNamed(frontEndPresets(), first);
        if (!preset.values.empty()) {
            spec.preset = preset.name;
            ofPreset = parseAssignments(preset.values, frontEndEffects(), Unit::Volt, parseEffect);
        }
        const std::size_t comma = text.find(',');
        text = comma == std::string_view::npos ? "" : text.substr(comma + 1);
    }
    if (!text.empty()) {
        spec.values = parseAssignments(text, frontEndEffects(), signal, parseEffect);
    }
    std::erase_if(ofPreset, [&](const auto& entry) { return spec.values.contains(entry.first); });
    if (signal != Unit::Volt && hasAbsoluteLevels(ofPreset)) {
        throw levelsInOtherUnit(Unit::Volt, signal);
    }
    spec.values.merge(ofPreset);
    // Without a level, the unit means nothing, and must not make two front ends differ.
    spec.signal = hasAbsoluteLevels(spec.values) ? signal : Unit::Volt;
    return spec;
}

FrontEndSpec FrontEndSpec::parse(std::string_view text) { return parse(text, Ladder::unitOf(text)); }

std::string FrontEndSpec::text() const {
    std::string list = preset;
    for (const FrontEndEffect& effect : frontEndEffects()) {
        if (const auto found = values.find(effect.name); found != values.end()) {
            list += (list.empty() ? "" : ",") + found->first + '=' + formatAmount(found->second);
            list += found->second.relative || found->second.value == 0 ? "" : symbol(effect.unitFor(signal));
        }
    }
    return list.empty() ? std::string(frontEndPresets().front().name) : list;
}

FrontEndModel FrontEndSpec::modelFor(double pulseHeight, Unit pulseUnit) const {
    if (signal != pulseUnit && hasAbsoluteLevels(values)) {
        throw levelsInOtherUnit(signal, pulseUnit);
    }
    // Data sheets state the dispersion from an overdrive of 10 mV. A count is taken as a millivolt.
    FrontEndModel model{.overdrive = pulseUnit == Unit::Volt ? 10_mV : 10};
    for (const auto& [name, amount] : values) {
        const FrontEndEffect& effect = rowNamed(frontEndEffects(), name);
        const double value = model.*effect.member = amount.of(effect.unit == Unit::Volt ? pulseHeight : 1);
        if (effect.unit == Unit::Volt && value >= pulseHeight) {
            throw Error(Message("The front end's %1 of %2 is larger than the typical pulse, which is %3 high.", name,
                                effect.format(value, pulseUnit), formatQuantity(pulseHeight, pulseUnit, 3)),
                        Message("Check its unit, and give it as it appears on the recorded signal's scale."));
        }
    }
    return model;
}

} // namespace mvt
