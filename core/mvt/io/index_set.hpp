#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace mvt {

/// Some rows or columns of a table. They count from 0 here, and from 1 in the text that users type and read.
class IndexSet {
public:
    /// Reads "1,3-5", "1025-" for all from there on, or "none". Throws Error.
    [[nodiscard]] static IndexSet parse(std::string_view text);
    [[nodiscard]] std::string text() const;

    /// Adds the indices from `first` up to, but without, `end`.
    void add(std::size_t first, std::size_t end);
    void add(std::size_t index) { add(index, index + 1); }
    void add(const IndexSet& other);
    void remove(std::size_t index);

    [[nodiscard]] bool empty() const { return ranges_.empty(); }
    [[nodiscard]] bool contains(std::size_t index) const;
    /// No member is this large.
    [[nodiscard]] std::size_t bound() const { return empty() ? 0 : ranges_.back().end; }
    [[nodiscard]] std::vector<std::size_t> membersBelow(std::size_t end) const;
    [[nodiscard]] std::size_t countBelow(std::size_t end) const;
    /// Returns the index that has `rank` others before it among those that are not in the set.
    [[nodiscard]] std::size_t nthOutside(std::size_t rank) const;
    /// Erases the values at the set's indices. The first value has the index `firstIndex`.
    void eraseFrom(std::vector<double>& values, std::size_t firstIndex = 0) const;

    bool operator==(const IndexSet&) const = default;

private:
    struct Range {
        std::size_t first;
        std::size_t end;

        bool operator==(const Range&) const = default;
    };

    /// The ranges rise, and none touches the next.
    std::vector<Range> ranges_;
};

} // namespace mvt
