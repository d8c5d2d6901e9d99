#pragma once

#include "mvt/io/crossings/event_source.hpp"

namespace mvt {

/// Events that lie in two matrices of events x thresholds, any part of which can be read from any thread.
class ArrayEvents : public EventSource {
public:
    [[nodiscard]] std::optional<CrossingRow> next() final;
    [[nodiscard]] std::size_t read(std::span<EventBlock> blocks) final;
    [[nodiscard]] std::vector<Message> warnings() const final { return {}; }
    [[nodiscard]] double shareRead() const final;

protected:
    /// `source` is what error messages call these events.
    ArrayEvents(std::string source, std::size_t events) : source_(std::move(source)), events_(events) {}

    /// The block comes with its `numbers` set to the events' indices, and no channels.
    virtual void fill(std::size_t first, EventBlock& block) const = 0;
    /// Gives the block these times. Throws for one that is infinite, or too large for a number of this precision.
    static void setEdges(EventBlock& block, std::span<const double> rises, std::span<const double> falls,
                         double epsilon = std::numeric_limits<double>::epsilon());

private:
    std::string source_;
    std::size_t events_;
    std::size_t eventsRead_ = 0;
    /// next() takes its rows from this block.
    EventBlock current_;
    std::size_t rowsTaken_ = 0;
};

/// The arrays must outlive the source. Its events are all of `channel`, and errors name `source`.
[[nodiscard]] std::unique_ptr<EventSource> eventsInMemory(const EdgeArrays& arrays, std::size_t thresholds,
                                                          std::string channel, std::string source);

} // namespace mvt
