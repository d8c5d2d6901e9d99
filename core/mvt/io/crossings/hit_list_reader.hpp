#pragma once

#include "mvt/io/crossings/hit_rows.hpp"

namespace mvt {

/// Whether the file's headings are a hit list's.
[[nodiscard]] bool isHitList(const std::filesystem::path& path);

/// Builds events from a list with a row per edge, which need only be roughly in time order.
class HitListReader final : public EventSource {
public:
    HitListReader(const std::filesystem::path& path, std::size_t thresholds, const TableOptions& options);

    /// Events come in the order of their first edges, and an event's channel is its input.
    [[nodiscard]] std::optional<CrossingRow> next() override;
    [[nodiscard]] std::vector<std::string> otherHeadings() const override { return {"input"}; }
    [[nodiscard]] std::vector<Message> warnings() const override;
    [[nodiscard]] double shareRead() const override { return rows_.shareRead(); }

private:
    /// The edges count from the first, and are in the unit of the list.
    struct OpenEvent {
        Hit first;
        EdgeTimes edges;
        double latest = 0;
    };

    void fillBuffer();
    /// Learns the typical width from the first hits, and from it the unit and the meaning of numbered edges.
    void survey();
    [[nodiscard]] bool isOver(const OpenEvent& event, const Hit& now) const;
    [[nodiscard]] bool startsAnother(const OpenEvent& event, const Hit& hit) const;
    void add(Hit hit);
    [[nodiscard]] CrossingRow takeFirstEvent();

    std::string file_;
    std::size_t thresholds_;
    HitRows rows_;
    /// The buffer is a heap, with the earliest hit on top.
    std::vector<Hit> buffer_;
    bool atEnd_ = false;
    std::optional<Hit> now_;

    /// The lowest comparator's typical width, in the unit of the list, sets every time limit.
    double width_ = 0;
    double unit_ = 1;
    bool edgesReversed_ = false;
    std::vector<Message> warnings_;

    std::deque<OpenEvent> events_;
    std::size_t eventsTaken_ = 0;
    /// Each input's last event has this number.
    std::unordered_map<std::size_t, std::size_t> lastOfInput_;
    std::size_t hitsTaken_ = 0;
    std::size_t lateHits_ = 0;
};

} // namespace mvt
