// A certified D-optimal design for eight thresholds, against ten SLSQP starts in SciPy.

#include "tests/bench/peers.hpp"

#include "mvt/design/solver.hpp"
#include "mvt/pulse/bi_exponential.hpp"

#include <sstream>

namespace mvt::bench {
namespace {

void measureDesign(benchmark::State& state, const BiExponential& pulse) {
    const DesignGoal goal{.point = {pulse.pulse(), {9.51_mV, 1_mV, 5.77_ps}}};
    const Constraints constraints{.count = 8, .bottom = pulse.baseline, .top = 816_mV};
    std::optional<DesignResult> result;
    const double before = processorSeconds();
    for ([[maybe_unused]] auto iteration : state) {
        Progress progress;
        result = solveGlobally(criterionKinds().front(), goal, constraints, progress, {});
    }
    const double own = (processorSeconds() - before) / static_cast<double>(state.iterations());

    std::ostringstream command;
    command << pythonPeer("slsqp.py") << ' ' << pulse.amplitude << ' ' << pulse.decay << ' ' << pulse.rise;
    double peerSeconds = 0;
    double peerValue = 0;
    std::istringstream(outputOf(command.str())) >> peerSeconds >> peerValue;
    state.counters = {{"peer ms", 1e3 * peerSeconds},
                      {"x peer", peerSeconds / own},
                      {"log det gain", result->value - peerValue},
                      {"certificate", result->efficiencyBound.value()}};
}

} // namespace

void registerDesign() {
    for (const auto& [name, pulse] : {std::pair("design/slow-edge", BiExponential{1.82, 0, 40_ns, 9.7_ns, 3.6_mV}),
                                      std::pair("design/fast-edge", BiExponential{0.874, 0, 40_ns, 0.5_ns, 3.6_mV})}) {
        benchmark::RegisterBenchmark(name, measureDesign, pulse)->Iterations(500)->Unit(benchmark::kMillisecond);
    }
}

} // namespace mvt::bench
