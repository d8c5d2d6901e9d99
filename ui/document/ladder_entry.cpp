#include "ui/document/ladder_entry.hpp"

#include <algorithm>

namespace mvt::ui {
namespace {

std::size_t insertInOrder(std::vector<double>& levels, double level) {
    const auto place = levels.insert(std::ranges::upper_bound(levels, level), level);
    return static_cast<std::size_t>(place - levels.begin());
}

} // namespace

LadderEntry LadderEntry::of(LadderId id, const StoredLadder& stored) {
    return {id, QString::fromStdString(stored.name), stored.ladder, stored.locked, stored.unit, false, stored.wanted};
}

StoredLadder LadderEntry::stored() const {
    const bool fits = wanted && wanted->size() == ladder.size();
    StoredLadder result{name.toStdString(), ladder, unit, false, {}, fits ? wanted : std::nullopt};
    result.lockNearest(locked);
    return result;
}

bool LadderEntry::isLocked(std::size_t index) const { return std::ranges::find(locked, ladder[index]) != locked.end(); }

std::size_t LadderEntry::move(std::size_t index, double level) {
    const double previous = ladder[index];
    std::vector<double> levels = ladder.levels();
    std::erase(levels, previous);
    const std::size_t place = insertInOrder(levels, level);
    ladder = Ladder(std::move(levels), unit);
    std::ranges::replace(locked, previous, level);
    return place;
}

std::size_t LadderEntry::add(double level) {
    std::vector<double> levels = ladder.levels();
    const std::size_t place = insertInOrder(levels, level);
    ladder = Ladder(std::move(levels), unit);
    return place;
}

void LadderEntry::remove(std::size_t index) {
    const double level = ladder[index];
    std::vector<double> levels = ladder.levels();
    std::erase(levels, level);
    ladder = Ladder(std::move(levels));
    std::erase(locked, level);
}

void LadderEntry::setLocked(std::size_t index, bool lock) {
    std::erase(locked, ladder[index]);
    if (lock) {
        insertInOrder(locked, ladder[index]);
    }
}

void LadderEntry::putOn(const DacGrid& grid) {
    StoredLadder real = stored();
    real.putOn(grid);
    std::tie(ladder, locked, wanted) = std::tie(real.ladder, real.locked, real.wanted);
}

} // namespace mvt::ui
