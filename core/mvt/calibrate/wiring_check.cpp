#include "mvt/calibrate/wiring_check.hpp"

#include <numbers>

namespace mvt {
namespace {

/// With fewer, the corrections are less certain than a single event's error.
constexpr std::size_t fewestEvents = 50;
/// Offsets or delays reach this many sigmas on one board in several thousand.
constexpr double rareSigmas = 3.5;

template <typename Value> std::vector<double> finiteOver(std::span<const EdgeTimes> events, Value value) {
    std::vector<double> values(events.size());
    std::ranges::transform(events, values.begin(), value);
    return finiteValues(values);
}

/// Returns the share of the recorded pulses over the lowest threshold that reach this one, even on a board of low gain.
double shareExpected(const Ladder& ladder, std::size_t threshold, const PulseLibrary& library,
                     const FrontEndModel& spreads) {
    const double baseline = library.typical().baseline;
    const double level = (ladder[threshold] - baseline + 2 * spreads.levelSpread()) * std::exp(2 * spreads.gain);
    return countBetween(library.heights(), level, infinity) /
           std::max(1.0, countBetween(library.heights(), ladder[0] - baseline, infinity));
}

void requireAlive(std::span<const EdgeTimes> events, std::size_t threshold, double expected, double fallDelay,
                  double fallSkew) {
    const auto count = [&](double CrossingPair::*edge) {
        return finiteOver(events, [&](const EdgeTimes& edges) { return edges[threshold].*edge; }).size();
    };
    const std::size_t rises = count(&CrossingPair::rise);
    const std::size_t falls = count(&CrossingPair::fall);
    const auto above = std::ranges::count_if(events, [&](const EdgeTimes& edges) {
        return std::any_of(edges.begin() + static_cast<std::ptrdiff_t>(threshold) + 1, edges.end(), hasAnyEdge);
    });
    // A comparator that works misses a pulse that a higher one saw only now and then. The highest has no such witness,
    // so it must be nearly silent where the recording promises many pulses.
    constexpr double deadShare = 0.05;
    constexpr double fewestWitnesses = 10;
    const double due = std::max(static_cast<double>(above), expected * static_cast<double>(events.size()) / 2);
    if (due >= fewestWitnesses && static_cast<double>(std::max(rises, falls)) < deadShare * due) {
        throw Error(
            Message("Comparator %1 seems dead: it switches in %2 of %3 events.", threshold + 1, std::max(rises, falls),
                    events.size()),
            Message("Check its wire, its TDC channel and its level, and that the table comes from this ladder."));
    }
    if (const auto most = static_cast<double>(std::max(rises, falls));
        most >= fewestWitnesses && static_cast<double>(std::min(rises, falls)) < deadShare * most) {
        throw Error(
            Message("Comparator %1 seems half dead: it has %2 rises and %3 falls.", threshold + 1, rises, falls),
            Message("Check that the TDC records both edges, and its dead time."));
    }
    const std::vector<double> widths =
        finiteOver(events, [&](const EdgeTimes& edges) { return edges[threshold].fall - edges[threshold].rise; });
    // Delays can make the narrowest pairs negative, but not nine in ten.
    constexpr double nearlyAll = 0.9;
    if (static_cast<double>(widths.size()) >= fewestWitnesses && quantile(widths, nearlyAll) < 0 &&
        median(widths) < fallDelay - rareSigmas * fallSkew) {
        throw Error(
            Message("The rise and the fall of comparator %1 seem swapped: it falls before it rises.", threshold + 1),
            Message("Check its wires, and the table's headings or map."));
    }
}

/// Where two comparators' falls or rises are swapped, a pulse between their levels leaves each with a lone edge.
void requireOwnFalls(std::span<const EdgeTimes> events, std::size_t rising, std::size_t falling) {
    std::size_t loneRises = 0;
    std::size_t together = 0;
    for (const EdgeTimes& edges : events) {
        if (std::isfinite(edges[rising].rise) && !std::isfinite(edges[rising].fall)) {
            ++loneRises;
            together += std::isfinite(edges[falling].fall) && !std::isfinite(edges[falling].rise) ? 1 : 0;
        }
    }
    // Edges that are lost by chance seldom go in such pairs.
    constexpr std::size_t fewestPairs = 5;
    if (together >= fewestPairs && 2 * together > loneRises) {
        throw Error(Message("One wire each of comparators %1 and %2 seem swapped: in %3 events, %1 only rises and %2 "
                            "only falls.",
                            rising + 1, falling + 1, together),
                    Message("Check their wires, and the table's headings or map."));
    }
}

/// Returns a positive number if the events show `upper` to lie higher, a negative one if lower, and otherwise zero.
int orderOf(std::span<const EdgeTimes> events, std::size_t lower, std::size_t upper, double fallSkew) {
    const double wider = median(finiteOver(events, [&](const EdgeTimes& edges) {
        return (edges[lower].fall - edges[lower].rise) - (edges[upper].fall - edges[upper].rise);
    }));
    if (std::abs(wider) > rareSigmas * std::numbers::sqrt2 * fallSkew) {
        return wider > 0 ? 1 : -1;
    }
    // Widths this close could be delays, but only the lower comparator sees the pulses between the two.
    double lead = 0;
    double differing = 0;
    for (const EdgeTimes& edges : events) {
        if (hasAnyEdge(edges[lower]) != hasAnyEdge(edges[upper])) {
            lead += hasAnyEdge(edges[lower]) ? 1 : -1;
            differing += 1;
        }
    }
    if (!(std::abs(lead) > 1.5 * std::sqrt(differing))) {
        return 0;
    }
    return lead > 0 ? 1 : -1;
}

} // namespace

Error swappedWires(std::size_t lower, std::size_t upper) {
    return {
        Message("The wires of comparators %1 and %2 seem swapped: %2 switches at a lower level than %1.", lower + 1,
                upper + 1),
        Message("Threshold 1 is the lowest. Check the wires, the DAC's channels, and the table's headings or map.")};
}

std::vector<std::size_t> checkWiring(std::span<const EdgeTimes> events, const Ladder& ladder,
                                     const LibraryTrainer& trainer, const FrontEndModel& spreads) {
    if (events.size() < fewestEvents) {
        throw Error(Message("Only %1 events cross a threshold; at least %2 are needed.", events.size(), fewestEvents),
                    Message("Record more; a few hundred are enough."));
    }
    for (std::size_t threshold = 0; threshold < ladder.size(); ++threshold) {
        requireAlive(events, threshold, shareExpected(ladder, threshold, *trainer.library, spreads),
                     trainer.boards.model.fallDelay, spreads.fallSkew);
    }
    for (std::size_t rising = 0; rising < ladder.size(); ++rising) {
        for (std::size_t falling = 0; falling < ladder.size(); ++falling) {
            requireOwnFalls(events, rising, falling);
        }
    }
    std::vector<std::size_t> ranks(ladder.size());
    // The pairs that lie furthest apart come first, since two swapped wires also disorder every comparator between
    // them.
    for (std::size_t apart = ladder.size() - 1; apart > 0; --apart) {
        for (std::size_t lower = 0, upper = apart; upper < ladder.size(); ++lower, ++upper) {
            const int order = orderOf(events, lower, upper, spreads.fallSkew);
            if (order < 0 && ladder[upper] - ladder[lower] > rareSigmas * std::numbers::sqrt2 * spreads.offset) {
                throw swappedWires(lower, upper);
            }
            if (order != 0) {
                ++ranks[order > 0 ? upper : lower];
            }
        }
    }
    return ranks;
}

} // namespace mvt
