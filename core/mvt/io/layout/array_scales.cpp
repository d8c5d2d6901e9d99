#include "mvt/io/layout/array_scales.hpp"

#include "mvt/io/file_checks.hpp"
#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mvt {
namespace {

using namespace std::string_view_literals;

/// Names are compared in lower case, without underscores, spaces or a unit. PicoScope writes "Tinterval" and "Tstart",
/// Tektronix "sampleInterval", and Keysight "XInc", "XOrg", "YInc" and "YOrg".
constexpr std::array intervalNames{"dt"sv,           "tinterval"sv,      "sampleinterval"sv, "samplinginterval"sv,
                                   "sampleperiod"sv, "samplingperiod"sv, "xinc"sv,           "xincrement"sv};
constexpr std::array rateNames{"fs"sv,           "samplerate"sv,    "samplingrate"sv, "samplingfrequency"sv,
                               "sampleratehz"sv, "samplingratehz"sv};
constexpr std::array startNames{"tstart"sv, "xorg"sv};
constexpr std::array otherScaleNames{"yinc"sv,   "yorg"sv,   "verticalunits"sv, "horizontalunits"sv,
                                     "yunits"sv, "xunits"sv, "waveformtype"sv};
/// A bare rate below this many hertz is as likely to be in megahertz.
constexpr double lowestBareRate = 1e6;

std::string comparableName(std::string_view path) {
    std::string name = splitHeading(lastNameIn(path)).name;
    std::erase_if(name, [](char letter) { return letter == '_' || letter == ' '; });
    return name;
}

/// Returns the nearest entry with one of the names: an attribute of the array, or else in a group around it.
template <typename Value>
const std::pair<const std::string, Value>* nearest(const std::map<std::string, Value>& entries, const std::string& path,
                                                   std::span<const std::string_view> names) {
    const std::string lower = lowerCase(path);
    for (std::string_view group = lower;; group = groupOf(group)) {
        const std::string prefix = group.empty() ? "" : std::string(group) + '/';
        for (auto entry = entries.lower_bound(prefix); entry != entries.end() && entry->first.starts_with(prefix);
             ++entry) {
            if (groupOf(entry->first) == group && std::ranges::count(names, comparableName(entry->first)) > 0) {
                return &*entry;
            }
        }
        if (group.empty()) {
            return nullptr;
        }
    }
}

std::optional<double> intervalNear(const ArraySet& set, const std::string& path) {
    if (const auto* entry = nearest(set.numbers, path, intervalNames)) {
        if (const auto unit = secondsPer(splitHeading(lastNameIn(entry->first)).unit)) {
            return entry->second * *unit;
        }
        if (entry->second > 0 && entry->second < longestBareArrayInterval) {
            return entry->second;
        }
    }
    const auto* rate = nearest(set.numbers, path, rateNames);
    return rate != nullptr && rate->second >= lowestBareRate ? std::optional(1 / rate->second) : std::nullopt;
}

} // namespace

std::string_view lastNameIn(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string_view groupOf(std::string_view path) {
    const std::size_t slash = path.rfind('/');
    return path.substr(0, slash == std::string_view::npos ? 0 : slash);
}

bool describesArrays(std::string_view path) {
    const std::string name = comparableName(path);
    return std::ranges::count(intervalNames, name) + std::ranges::count(rateNames, name) +
               std::ranges::count(startNames, name) + std::ranges::count(otherScaleNames, name) >
           0;
}

ArrayScales scalesOf(const ArraySet& set, const StoredArray& array) {
    const auto text = [&](std::string_view name, std::string_view other) {
        const auto* entry = nearest(set.texts, array.path, std::array{name, other});
        return entry != nullptr ? entry->second : std::string();
    };
    const auto number = [&](std::span<const std::string_view> names) {
        const auto* entry = nearest(set.numbers, array.path, names);
        return entry != nullptr ? std::optional(entry->second) : std::nullopt;
    };
    if (const std::string type = lowerCase(text("waveformtype", "waveformtype")); type == "digital" || type == "iq") {
        throw notAVoltageTrace(Message("The file holds logic channels or I/Q pairs, not a voltage trace."));
    }
    ArrayScales scales{.info = unitlessChannel({}, array.type), .start = number(startNames).value_or(0)};
    ChannelInfo& info = scales.info;
    info.interval = intervalNear(set, array.path);
    scales.infinityClips = number(std::array{"tinterval"sv}) && !isInteger(array.type);
    const std::string unit = text("verticalunits", "yunits");
    const std::optional<double> gain = isInteger(array.type) ? number(std::array{"yinc"sv}) : std::nullopt;
    if (gain) {
        info.coding = {array.type, *gain, number(std::array{"yorg"sv}).value_or(0)};
    }
    if (gain || (!unit.empty() && !isInteger(array.type) && !meansCounts(unit))) {
        const double volts = voltsPer(unit).value_or(1);
        requireVoltsAgainstSeconds(voltsPer(unit) ? "" : unit, text("horizontalunits", "xunits"));
        info.coding.gain *= volts;
        info.coding.offset *= volts;
        info.unit = Unit::Volt;
        info.unitBasis = UnitBasis::Stated;
    } else if (info.unit == Unit::Volt) {
        info.unitBasis = scales.infinityClips ? UnitBasis::Convention : set.basisOfVolts;
    }
    requireValidScales(info, scales.start, 0);
    return scales;
}

} // namespace mvt
