#include "mvt/io/root/curve_series.hpp"

#include "mvt/io/text/text_encoding.hpp"

#include <map>
#include <set>

namespace mvt::root {
namespace {

class CurveSeries final : public Column {
public:
    CurveSeries(const std::string& name, std::shared_ptr<const File> file, KeyList keys)
        : Column({.name = name, .path = name, .kind = ColumnInfo::Kind::Curves}), file_(std::move(file)),
          keys_(std::move(keys)) {}

    [[nodiscard]] std::size_t entries() const override { return keys_.size(); }

    void read(std::size_t entry, Entry& into) const override {
        const Key& key = *keys_.at(entry);
        into = {.bytes = std::make_shared<const std::string>(file_->content(key))};
        ObjectReader reader(Cursor(*into.bytes, key.position), key.keyBytes, file_->infos());
        into.curve = Curve::from(reader.readObject(key.className), key.position);
        into.rows.push_back(into.curve->heights);
    }

private:
    std::shared_ptr<const File> file_;
    KeyList keys_;
};

/// A name, as the texts before, between and after its numbers.
struct NumberedName {
    std::vector<std::string> texts{""};
    std::vector<std::string> numbers;

    explicit NumberedName(std::string_view name) {
        for (std::size_t at = 0; at < name.size(); ++at) {
            if (isDigit(name[at]) && (at == 0 || !isDigit(name[at - 1]))) {
                numbers.emplace_back();
                texts.emplace_back();
            }
            (isDigit(name[at]) ? numbers : texts).back() += name[at];
        }
    }
};

/// Returns whether the text before a number says that it is a channel's or an event's, if it says either.
std::optional<bool> announcesChannel(std::string_view before) {
    const std::string text = lowerCase(before.substr(0, before.find_last_not_of("_- #.=") + 1));
    const auto endsInAny = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view word) { return text.ends_with(word); });
    };
    const std::string_view lastWord = std::string_view(text).substr(text.find_last_of("_-/ ") + 1);
    if (lastWord == "c" || endsInAny({"ch", "chn", "chan", "channel", "board", "module", "group", "pmt", "sipm", "det",
                                      "detector", "strip", "pad", "pixel"})) {
        return true;
    }
    return endsInAny({"ev", "evt", "event", "entry", "trig", "trigger", "run", "segment", "shot"})
               ? std::optional(false)
               : std::nullopt;
}

/// Returns, for each number in these names of one pattern, whether it counts the pulses of a channel.
std::vector<bool> pulseNumbersIn(const KeyList& keys) {
    const NumberedName first(keys.front()->name);
    std::vector<std::set<std::string>> values(first.numbers.size());
    std::set<std::string_view> names;
    for (const Key* key : keys) {
        const NumberedName name(key->name);
        names.insert(key->name);
        for (std::size_t field = 0; field < values.size(); ++field) {
            values[field].insert(name.numbers[field]);
        }
    }
    std::vector<bool> countsPulses(values.size());
    bool pulsesAreCounted = false;
    std::optional<std::size_t> richest;
    for (std::size_t field = 0; field < values.size(); ++field) {
        const std::optional<bool> isChannel = announcesChannel(first.texts[field]);
        const std::size_t distinct = values[field].size();
        // A number that hardly ever comes twice is a stamp or a counter.
        countsPulses[field] = !isChannel.value_or(distinct == 1 || 2 * distinct <= names.size());
        pulsesAreCounted |= countsPulses[field] && distinct > 1;
        if (!isChannel && distinct > 1 && (!richest || distinct > values[*richest].size())) {
            richest = field;
        }
    }
    // Of numbers that nothing explains, only one is taken for the event, so that channels are never run together.
    if (richest && !pulsesAreCounted) {
        countsPulses[*richest] = true;
    }
    return countsPulses;
}

/// A loop that writes each pulse under one name leaves it as a cycle. A file that is saved again leaves only a few.
bool cyclesArePulses(const KeyList& keys) {
    constexpr std::size_t mostRepeatedSaves = 2;
    std::map<std::string_view, std::size_t> cycles;
    std::size_t most = 0;
    for (const Key* key : keys) {
        most = std::max(most, ++cycles[key->name]);
    }
    return most > std::max(mostRepeatedSaves, cycles.size());
}

/// Lists of keys by name, in the order in which the names first came.
struct KeyGroups {
    std::vector<std::pair<std::string, KeyList>> groups;
    std::map<std::string, std::size_t> places;

    void add(const std::string& name, const Key* key) {
        const auto [place, isNew] = places.emplace(name, groups.size());
        if (isNew) {
            groups.emplace_back(name, KeyList());
        }
        groups[place->second].second.push_back(key);
    }
};

void addSeriesOfPattern(KeyGroups& series, KeyList keys, std::string_view alone) {
    if (cyclesArePulses(keys)) {
        std::ranges::stable_sort(keys, {}, &Key::cycle);
        for (const Key* key : keys) {
            series.add(key->name, key);
        }
        return;
    }
    keys = newestCyclesOf(keys);
    const std::vector<bool> countsPulses = pulseNumbersIn(keys);
    for (const Key* key : keys) {
        const NumberedName parts(key->name);
        std::string name = parts.texts.front();
        for (std::size_t field = 0; field < countsPulses.size(); ++field) {
            name += (countsPulses[field] ? "#" : parts.numbers[field]) + parts.texts[field + 1];
        }
        series.add(key->name == alone ? key->name : name, key);
    }
}

} // namespace

Tree curveSeriesOf(const std::shared_ptr<const File>& file, std::string_view alone) {
    KeyGroups patterns;
    for (const Key& key : file->keys()) {
        if (!isCurveClass(key.className, file->infos())) {
            continue;
        }
        // The texts hold no digits, so a digit can mark where each ends.
        std::string pattern;
        for (const std::string& text : NumberedName(key.name).texts) {
            pattern += text + '0';
        }
        patterns.add(pattern, &key);
    }
    KeyGroups series;
    for (auto& [pattern, keys] : patterns.groups) {
        addSeriesOfPattern(series, std::move(keys), alone);
    }
    Tree tree;
    for (auto& [name, keys] : series.groups) {
        tree.columns.push_back(std::make_shared<const CurveSeries>(name, file, std::move(keys)));
    }
    return tree;
}

} // namespace mvt::root
