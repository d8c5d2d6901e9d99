#include "mvt/io/root/branch_names.hpp"

#include "mvt/io/layout/sample_times.hpp"
#include "mvt/io/text/table_cells.hpp"
#include "mvt/io/text/text_encoding.hpp"

namespace mvt::root {
namespace {

using Words = std::initializer_list<std::string_view>;

std::string_view lastPartOf(std::string_view name) { return name.substr(name.find_last_of("./") + 1); }

/// "fChannel_ID" gives "fchannelid", and "dt_ns" gives "dt".
std::string lettersOf(std::string_view name, bool withDigits) {
    const std::string_view part = lastPartOf(name);
    const Heading heading = splitHeading(part);
    // In "raw_adc" the last word is no unit.
    std::string letters = meansCounts(heading.unit) ? lowerCase(part) : heading.name;
    std::erase_if(letters,
                  [&](char letter) { return (letter < 'a' || letter > 'z') && !(withDigits && isDigit(letter)); });
    return letters;
}

/// Whether the letters are one of the stems, with at most one of the prefixes and one of the suffixes.
bool isComposedOf(std::string_view letters, Words prefixes, Words stems, Words suffixes) {
    const auto endsWell = [&](std::string_view rest) {
        return std::ranges::any_of(stems, [&](std::string_view stem) {
            return rest == stem ||
                   (rest.starts_with(stem) && std::ranges::count(suffixes, rest.substr(stem.size())) > 0);
        });
    };
    const auto startsWell = [&](std::string_view rest) {
        return endsWell(rest) || std::ranges::any_of(prefixes, [&](std::string_view prefix) {
                   return rest.starts_with(prefix) && endsWell(rest.substr(prefix.size()));
               });
    };
    // The members of classes often begin with one of these two letters.
    return startsWell(letters) ||
           ((letters.starts_with('f') || letters.starts_with('m')) && startsWell(letters.substr(1)));
}

bool containsAny(std::string_view text, Words words) {
    const std::string lower = lowerCase(text);
    return std::ranges::any_of(words, [&](std::string_view word) { return lower.find(word) != std::string::npos; });
}

bool namesNumberOf(std::string_view letters, Words things) {
    return isComposedOf(letters, {"i", "daq", "hw", "digi", "hit", "wf", "waveform", "pmt", "sipm"}, things,
                        {"id", "no", "nr", "nb", "num", "number", "index", "idx"});
}

} // namespace

bool namesWaveforms(std::string_view name) {
    return isComposedOf(lettersOf(name, false), {"raw", "adc", "ch", "channel", "digi", "pmt", "sipm", "h", "g", "gr"},
                        {"waveform", "wave", "wfm", "wf", "wvf", "trace", "samples", "pulse", "fadc"},
                        {"s", "data", "raw", "ch", "channel", "samples", "adc", "ev", "evt", "event"});
}

bool namesTimes(std::string_view name) {
    const std::string_view part = lastPartOf(name);
    return namesTimeArray(part) || lowerCase(part).ends_with("_t") ||
           containsAny(part, {"tbin", "tcal", "tcell", "width", "stamp"});
}

bool namesSpectrum(std::string_view name) {
    return containsAny(name, {"spectr", "energy", "fft", "freq", "adc channel", "kev]", "kev)", "mev]", "mev)"});
}

bool namesEventNumber(std::string_view name) {
    const std::string letters = lettersOf(name, true);
    return letters == "id" || isComposedOf(letters, {"i", "n"},
                                           {"event", "evt", "ev", "trigger", "trig", "pulse", "record", "segment",
                                            "shot", "frame", "waveform", "wave", "wf", "trace"},
                                           {"id", "no", "nr", "nb", "n", "num", "number", "index", "idx", "counter"});
}

bool namesSampleCount(std::string_view name) {
    return isComposedOf(lettersOf(name, true), {},
                        {"nsamples", "nsample", "nsamp", "numsamples", "numberofsamples", "npoints", "numpoints",
                         "npts", "recordlength", "wflength", "waveformlength", "tracelength"},
                        {});
}

bool namesSampleInterval(std::string_view name) {
    return isComposedOf(lettersOf(name, true), {},
                        {"dt", "samplingperiod", "sampleperiod", "samplinginterval", "sampleinterval", "timestep",
                         "horizontalinterval", "horizinterval", "xincrement", "xinc"},
                        {});
}

bool namesSampleRate(std::string_view name) {
    return isComposedOf(lettersOf(name, true), {}, {"samplingrate", "samplerate", "samplingfrequency", "samplingfreq"},
                        {"hz"});
}

std::optional<AddressPart> addressPartNamed(std::string_view name, bool isArray) {
    std::string letters = lettersOf(name, true);
    if (isArray && letters.ends_with('s')) {
        letters.pop_back();
    }
    // The keys of a map from channel to waveform are called "first".
    if (namesNumberOf(letters, {"channel", "chan", "chn", "ch", "pmt", "sipm", "detector", "det"}) ||
        (isArray && letters == "first")) {
        return AddressPart::Channel;
    }
    if (namesNumberOf(letters, {"group", "chip", "asic"})) {
        return AddressPart::Group;
    }
    if (namesNumberOf(letters, {"board", "module", "mod", "slot", "card", "digitizer", "digitiser"})) {
        return AddressPart::Board;
    }
    return namesNumberOf(letters, {"crate"}) ? std::optional(AddressPart::Crate) : std::nullopt;
}

std::string unitOf(const ColumnInfo& column) {
    const auto isKnown = [](const std::string& unit) {
        return secondsPer(unit) || voltsPer(unit) || meansCounts(unit);
    };
    // A title may also be a list of leaves, such as "time[ns]/s", which says nothing of units.
    std::string unit = splitHeading(column.title).unit;
    if (isKnown(unit) && column.title.find(' ') != std::string::npos) {
        return unit;
    }
    unit = splitHeading(lastPartOf(column.name)).unit;
    // "ChA_V" beside "ChA_T" is the voltage, in whatever unit.
    return isKnown(unit) && !lowerCase(column.name).ends_with("_v") ? unit : std::string();
}

bool isCalled(std::string_view typed, const Tree& tree, std::string_view name, std::string_view path) {
    const auto isIt = [&](std::string_view text) { return text == name || text == path; };
    return isIt(typed) || (typed.starts_with(tree.name + '/') && isIt(typed.substr(tree.name.size() + 1)));
}

ColumnPointer columnCalled(std::string_view typed, const Tree& tree) {
    for (const ColumnPointer& column : tree.columns) {
        if (isCalled(typed, tree, column->info.name, column->info.path)) {
            return column;
        }
    }
    for (const UnreadBranch& branch : tree.unread) {
        if (isCalled(typed, tree, branch.name, branch.name)) {
            throw unreadBranchError(tree, branch);
        }
    }
    return nullptr;
}

std::string someOf(std::vector<std::string> names) {
    constexpr std::size_t mostNamed = 12;
    if (names.size() > mostNamed) {
        names.resize(mostNamed);
        names.emplace_back("…");
    }
    return commaSeparated(names);
}

} // namespace mvt::root
