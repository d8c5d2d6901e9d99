#include "mvt/io/crossings/event_block.hpp"

#include <algorithm>
#include <charconv>

namespace mvt {

void BlockChannels::clear() {
    names_.clear();
    placeOfName_.clear();
    places_.clear();
}

void BlockChannels::add(std::string_view name, std::size_t events) {
    std::uint32_t place = places_.empty() ? 0 : places_.back();
    if (places_.empty() || names_[place] != name) {
        const auto [entry, isNew] =
            placeOfName_.try_emplace(std::string(name), static_cast<std::uint32_t>(names_.size()));
        if (isNew) {
            names_.emplace_back(name);
        }
        place = entry->second;
    }
    places_.insert(places_.end(), events, place);
}

void EventBlock::clear() {
    edges.clear();
    numbers.clear();
    names.clear();
    origins.clear();
    others.clear();
    channels.clear();
}

void EventBlock::add(CrossingRow row) {
    const std::optional<std::int64_t> number = plainWholeNumber(row.event);
    if (!number || !names.empty()) {
        while (names.size() < size()) {
            names.push_back(std::to_string(numbers[names.size()]));
        }
        names.push_back(std::move(row.event));
    }
    if (row.origin != 0 || !origins.empty()) {
        origins.resize(size());
        origins.push_back(row.origin);
    }
    numbers.push_back(number.value_or(0));
    thresholds = row.edges.size();
    edges.insert(edges.end(), row.edges.begin(), row.edges.end());
    std::ranges::move(row.others, std::back_inserter(others));
    channels.add(row.channel);
}

CrossingRow EventBlock::row(std::size_t event) const {
    return {.event = names.empty() ? std::to_string(numbers[event]) : names[event],
            .edges = {edgesOf(event).begin(), edgesOf(event).end()},
            .origin = originOf(event),
            .others = {othersOf(event).begin(), othersOf(event).end()},
            .channel = channels.names()[channels.of(event)]};
}

std::optional<std::int64_t> plainWholeNumber(std::string_view text) {
    std::int64_t number = 0;
    const auto [end, status] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool padded = (text.starts_with('0') && text.size() > 1) || text.starts_with("-0");
    return status == std::errc() && end == text.data() + text.size() && !padded ? std::optional(number) : std::nullopt;
}

} // namespace mvt
