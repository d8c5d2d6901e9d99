#pragma once

#include "mvt/project/project.hpp"

#include <QString>

#include <vector>

namespace mvt::ui {

/// The id also picks the ladder's colour.
using LadderId = int;
inline constexpr LadderId uniformLadderId = 0;
inline constexpr LadderId dOptimalLadderId = 1;
inline constexpr LadderId recommendedLadderId = 2;
inline constexpr LadderId firstUserLadderId = 3;

/// A ladder as the window lists it. Its edits keep the levels in order, and throw Error if they cannot.
struct LadderEntry {
    LadderId id;
    QString name;
    Ladder ladder;
    /// Neither a drag nor an optimiser may move these levels.
    std::vector<double> locked;
    /// A ladder is listed only while the data is in its unit.
    Unit unit = Unit::Volt;
    /// The levels are an optimiser's iterate, shown in place of this ladder's own.
    bool previewed = false;
    /// These are the levels before they were put on a DAC's grid.
    std::optional<Ladder> wanted;

    [[nodiscard]] static LadderEntry of(LadderId id, const StoredLadder& stored);
    [[nodiscard]] StoredLadder stored() const;

    /// An automatic ladder follows the data; editing it makes a copy.
    [[nodiscard]] bool automatic() const { return id < firstUserLadderId; }
    [[nodiscard]] bool isLocked(std::size_t index) const;

    /// Both return the threshold's place in the new order.
    std::size_t move(std::size_t index, double level);
    std::size_t add(double level);
    void remove(std::size_t index);
    void setLocked(std::size_t index, bool lock);
    void putOn(const DacGrid& grid);

    bool operator==(const LadderEntry&) const = default;
};

} // namespace mvt::ui
