#include "mvt/design/solver.hpp"

#include <array>

namespace mvt {

std::string_view nameOf(StopReason reason) {
    constexpr std::array<std::string_view, 3> names{"converged", "iteration-limit", "cancelled"};
    return names.at(static_cast<std::size_t>(reason));
}

std::span<const SolverKind> solverKinds() {
    static const std::array table{SolverKind{"global", Message("Global"), solveGlobally},
                                  SolverKind{"recipe", Message("Paper's recipe"), solveByRecipe}};
    return table;
}

} // namespace mvt
