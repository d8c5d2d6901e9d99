#include "mvt/io/index_set.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/units.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

namespace mvt {

IndexSet IndexSet::parse(std::string_view text) {
    const auto notAList = [&] {
        return Error(Message("\"%1\" is not a list of rows or columns.", text),
                     Message("Count from 1, and write them as 1,3-5 or as none."));
    };
    const auto number = [&](std::string_view digits) {
        std::uint32_t value = 0;
        const auto [end, status] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (status != std::errc() || end != digits.data() + digits.size() || value == 0) {
            throw notAList();
        }
        return std::size_t{value};
    };
    IndexSet set;
    if (lowerCase(withoutPadding(text)) == "none") {
        return set;
    }
    for (const std::string_view item : splitAt(text, ',')) {
        const std::vector<std::string_view> ends = splitAt(item, '-');
        const std::size_t first = number(ends.front());
        const std::size_t last = ends.back().empty() ? SIZE_MAX : number(ends.back());
        if (ends.size() > 2 || last < first) {
            throw notAList();
        }
        set.add(first - 1, last);
    }
    return set;
}

std::string IndexSet::text() const {
    std::string list;
    for (const auto& [first, end] : ranges_) {
        list += (list.empty() ? "" : ",") + std::to_string(first + 1);
        if (end > first + 1) {
            list += end == SIZE_MAX ? "-" : "-" + std::to_string(end);
        }
    }
    return empty() ? "none" : list;
}

void IndexSet::add(std::size_t first, std::size_t end) {
    if (first >= end) {
        return;
    }
    const auto from = std::ranges::lower_bound(ranges_, first, {}, &Range::end);
    const auto to = std::ranges::upper_bound(ranges_, end, {}, &Range::first);
    const Range joined =
        from == to ? Range{first, end} : Range{std::min(first, from->first), std::max(end, to[-1].end)};
    ranges_.insert(ranges_.erase(from, to), joined);
}

void IndexSet::add(const IndexSet& other) {
    for (const auto& [first, end] : other.ranges_) {
        add(first, end);
    }
}

void IndexSet::remove(std::size_t index) {
    const auto holder = std::ranges::upper_bound(ranges_, index, {}, &Range::end);
    if (holder != ranges_.end() && holder->first <= index) {
        const Range whole = *holder;
        ranges_.erase(holder);
        add(whole.first, index);
        add(index + 1, whole.end);
    }
}

bool IndexSet::contains(std::size_t index) const {
    const auto holder = std::ranges::upper_bound(ranges_, index, {}, &Range::end);
    return holder != ranges_.end() && holder->first <= index;
}

std::vector<std::size_t> IndexSet::membersBelow(std::size_t end) const {
    std::vector<std::size_t> members;
    for (const Range& range : ranges_) {
        for (std::size_t index = range.first; index < std::min(range.end, end); ++index) {
            members.push_back(index);
        }
    }
    return members;
}

std::size_t IndexSet::countBelow(std::size_t end) const {
    std::size_t count = 0;
    for (const Range& range : ranges_) {
        count += std::min(range.end, end) - std::min(range.first, end);
    }
    return count;
}

std::size_t IndexSet::nthOutside(std::size_t rank) const {
    for (const auto& [first, end] : ranges_) {
        if (first > rank) {
            break;
        }
        rank = end == SIZE_MAX ? SIZE_MAX : rank + (end - first);
    }
    return rank;
}

void IndexSet::eraseFrom(std::vector<double>& values, std::size_t firstIndex) const {
    if (bound() <= firstIndex) {
        return;
    }
    std::size_t kept = 0;
    auto next = ranges_.begin();
    for (std::size_t i = 0; i < values.size(); ++i) {
        while (next != ranges_.end() && next->end <= firstIndex + i) {
            ++next;
        }
        if (next == ranges_.end() || firstIndex + i < next->first) {
            values[kept++] = values[i];
        }
    }
    values.resize(kept);
}

} // namespace mvt
