#include "mvt/reconstruct/gauss_newton_kernels.hpp"

#include "mvt/reconstruct/crossing_fit_setup.hpp"

#include <numeric>
#include <span>
#include <utility>

// Vectors of unknown length can be neither members nor elements, so those instruction sets are left out.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/reconstruct/gauss_newton_kernels.cpp"
#include <hwy/foreach_target.h>
// These headers must come after foreach_target.h.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace hwy::HWY_NAMESPACE;
using Tag = CappedTag<double, FitsInLanes::count>;
using Vector = Vec<Tag>;
using Lanewise = Mask<Tag>;
constexpr std::size_t unknowns = FitsInLanes::unknowns;
using Point = std::array<Vector, unknowns>;

HWY_INLINE Vector all(double value) { return Set(Tag(), value); }

/// Returns exp(-u). The exponent is clamped, which keeps results clear of overflow and of slow denormal numbers.
HWY_INLINE Vector decayed(Vector u) { return Exp(Tag(), Neg(Min(Max(u, all(-40)), all(200)))); }

/// Returns exp(u) for a u so small that four terms of the series reach full precision.
HWY_INLINE Vector nearOne(Vector u) { return MulAdd(MulAdd(MulAdd(u, all(1.0 / 6), all(0.5)), u, all(1)), u, all(1)); }

/// At u times tau_d after its onset, the pulse is amplitude (exp(-u) - exp(-ratio u)) + baseline.
struct Shape {
    Vector onset;
    Vector baseline;
    Vector decay;
    Vector ratio;
    /// The amplitude is this many times the first coordinate.
    Vector gain;
    Vector amplitude;
};

HWY_INLINE Shape shapeAt(const Point& point) {
    const Vector ratio = Exp(Tag(), point[parameter::rise]);
    const Vector gain = (ratio + all(1)) / (ratio - all(1));
    return {
        point[parameter::onset],           point[parameter::baseline], Exp(Tag(), point[parameter::decay]), ratio, gain,
        gain * point[parameter::amplitude]};
}

/// A crossing in the making. Times count from the onset, in units of tau_d.
struct Crossing {
    /// The next round starts here, and the shape must come to this value.
    Vector start;
    Vector wanted;
    Vector sinceOnset;
    Vector slow;
    Vector fast;
    Lanewise unsettled;
};

/// Takes one step of Halley's method, as refineEdges() does. Even edges are rises.
HWY_INLINE void refine(Crossing& crossing, Vector ratio, std::size_t edge) {
    // Below this share of the slow exponential, the fast one no longer limits the size of a step.
    constexpr double negligibleFast = 1e-13;
    // A step this small leaves an error near 1e-10, its cube.
    constexpr double settledStep = 5e-4;
    const Vector u = crossing.start;
    const Vector slow = decayed(u);
    const Vector fast = decayed(ratio * u);
    const Vector excess = slow - fast - crossing.wanted;
    const Vector slope = MulSub(ratio, fast, slow);
    const Vector bend = NegMulAdd(ratio * ratio, fast, slow);
    const Vector step = excess * slope / NegMulAdd(excess * all(0.5), bend, slope * slope);
    const Vector fastStep = step * ratio;
    const Vector size = Abs(step) + IfThenElseZero(fast > slow * all(negligibleFast), Abs(fastStep));
    const Lanewise settled =
        And(size < all(settledStep), Abs(step * bend) < slope * all(edge % 2 == 0 ? settledStep : -settledStep));
    crossing.sinceOnset = u - step;
    crossing.slow = slow * nearOne(step);
    crossing.fast = fast * nearOne(fastStep);
    crossing.unsettled = AndNot(settled, crossing.unsettled);
    // A settled lane repeats its round, so that its result does not depend on the other lanes.
    crossing.start = IfThenElse(settled, u, crossing.sinceOnset);
}

struct Equations {
    Vector cost;
    Point descent;
    /// Only the lower triangle is filled.
    std::array<Point, unknowns> curvature;
};

HWY_INLINE Vector promisedDecrease(const Equations& equations, const Point& step) {
    Vector sum = Zero(Tag());
    for (std::size_t i = 0; i < unknowns; ++i) {
        Vector pull = NegMulAdd(equations.curvature[i][i] * all(0.5), step[i], equations.descent[i]);
        for (std::size_t j = 0; j < i; ++j) {
            pull = NegMulAdd(equations.curvature[i][j], step[j], pull);
        }
        sum = MulAdd(step[i], pull, sum);
    }
    return sum + sum;
}

/// Solves the system in place by an L D L' factorisation, with floors under the pivots against rounding.
HWY_INLINE void solveSymmetric(std::array<Point, unknowns>& lower, const Point& floors, Point& values) {
    Point inverses;
    for (std::size_t k = 0; k < unknowns; ++k) {
        inverses[k] = all(1) / Max(lower[k][k], floors[k]);
        for (std::size_t i = k + 1; i < unknowns; ++i) {
            const Vector factor = lower[i][k] * inverses[k];
            values[i] = NegMulAdd(factor, values[k], values[i]);
            for (std::size_t j = k + 1; j <= i; ++j) {
                lower[i][j] = NegMulAdd(factor, lower[j][k], lower[i][j]);
            }
        }
    }
    for (std::size_t k = unknowns; k-- > 0;) {
        values[k] = values[k] * inverses[k];
        for (std::size_t i = 0; i < k; ++i) {
            values[i] = NegMulAdd(lower[k][i], values[k], values[i]);
        }
    }
}

/// One trial of the fits in as many lanes as a vector holds.
class Trial {
public:
    HWY_INLINE Trial(FitsInLanes& fits, std::size_t firstLane) : fits_(fits), firstLane_(firstLane) {}

    HWY_INLINE void run() {
        const Point candidate = get(fits_.candidate);
        const Vector cost = costOfCandidate(candidate);
        const Lanewise accepted = cost < get(fits_.cost);
        stuck_ = Or(stuck_, AndNot(accepted, get(fits_.cost) == all(infinity)));
        adjustDamping(accepted, cost);
        for (std::size_t i = 0; i < unknowns; ++i) {
            setWhere(accepted, fits_.point[i], candidate[i]);
        }
        for (std::size_t i = 0; i < fits_.edgeCount; ++i) {
            setWhere(accepted, fits_.edges[i].sinceOnset, tried_[i].sinceOnset);
            setWhere(accepted, fits_.edges[i].slow, tried_[i].slow);
            setWhere(accepted, fits_.edges[i].fast, tried_[i].fast);
        }
        propose(equationsAtPoint());
    }

private:
    [[nodiscard]] HWY_INLINE Vector get(const FitsInLanes::Values& values) const {
        return LoadU(Tag(), &values[firstLane_]);
    }
    [[nodiscard]] HWY_INLINE Point get(const FitsInLanes::Points& points) const {
        return {get(points[0]), get(points[1]), get(points[2]), get(points[3]), get(points[4])};
    }
    HWY_INLINE void set(FitsInLanes::Values& values, Vector value) const { StoreU(value, Tag(), &values[firstLane_]); }
    HWY_INLINE void setWhere(Lanewise where, FitsInLanes::Values& values, Vector value) const {
        set(values, IfThenElse(where, value, get(values)));
    }
    [[nodiscard]] HWY_INLINE Lanewise uses(std::size_t edge) const {
        return all(static_cast<double>(edge)) < get(fits_.edgesUsed);
    }

    /// Each round visits every open edge before any goes on, so that their exponentials overlap.
    HWY_INLINE void settleCrossings(Vector ratio) {
        // Most edges settle in one or two rounds, and all lanes wait for those that need more.
        constexpr int mostRounds = 8;
        std::array<std::size_t, 2 * maxThresholds> open;
        std::size_t openCount = fits_.edgeCount;
        std::iota(open.begin(), open.begin() + static_cast<std::ptrdiff_t>(openCount), 0);
        for (int round = 0; round < mostRounds && openCount > 0; ++round) {
            const std::span edges = std::span(open).first(std::exchange(openCount, 0));
            for (const std::size_t edge : edges) {
                refine(tried_[edge], ratio, edge);
            }
            for (const std::size_t edge : edges) {
                open[openCount] = edge;
                openCount += static_cast<std::size_t>(!AllFalse(Tag(), tried_[edge].unsettled));
            }
        }
    }

    /// The cost has the weights of the accepted point, and is infinite if the pulse misses a crossed threshold.
    HWY_INLINE Vector costOfCandidate(const Point& candidate) {
        const Shape shape = shapeAt(candidate);
        const Vector peakSinceOnset = candidate[parameter::rise] / (shape.ratio - all(1));
        const Vector height = shape.amplitude * decayed(peakSinceOnset) * (all(1) - all(1) / shape.ratio);
        const Lanewise crossesAll =
            And(get(fits_.edges[0].level) > shape.baseline,
                MulAdd(all(1 - crossingLevelMargin), height, shape.baseline) > get(fits_.highestLevel));
        const Vector perDecay = all(1) / shape.decay;
        const Vector perAmplitude = all(1) / shape.amplitude;
        for (std::size_t i = 0; i < fits_.edgeCount; ++i) {
            tried_[i].start = (get(fits_.edges[i].expected) - shape.onset) * perDecay;
            tried_[i].wanted = (get(fits_.edges[i].level) - shape.baseline) * perAmplitude;
            tried_[i].unsettled = And(crossesAll, uses(i));
        }
        settleCrossings(shape.ratio);
        Vector cost = Zero(Tag());
        for (std::size_t i = 0; i < fits_.edgeCount; ++i) {
            const FitsInLanes::Edge& edge = fits_.edges[i];
            const Vector residual = get(edge.observed) - MulAdd(tried_[i].sinceOnset, shape.decay, shape.onset);
            cost = cost + IfThenElseZero(uses(i), residual * residual * get(edge.weight));
            stuck_ = Or(stuck_, tried_[i].unsettled);
        }
        return IfThenElse(crossesAll, cost, all(infinity));
    }

    /// Nielsen's rule relaxes the damping as far as the linear model kept its promise.
    HWY_INLINE void adjustDamping(Lanewise accepted, Vector cost) const {
        const Vector damping = get(fits_.damping);
        const Vector promised = get(fits_.promised);
        const Vector kept =
            IfThenElse(promised > Zero(Tag()), all(2) * (get(fits_.cost) - cost) / promised - all(1), all(1));
        const Vector relaxed =
            Max(all(LeastSquaresOptions::leastDamping),
                damping * Max(all(LeastSquaresOptions::fastestRelaxation), all(1) - kept * kept * kept));
        setWhere(get(fits_.cost) < all(infinity), fits_.damping,
                 IfThenElse(accepted, relaxed, damping * get(fits_.growth)));
        set(fits_.growth, IfThenElse(accepted, all(2), all(2) * get(fits_.growth)));
    }

    /// Renews the weights too, and leaves each edge's expected time at the accepted point.
    HWY_INLINE Equations equationsAtPoint() {
        const Shape shape = shapeAt(get(fits_.point));
        const Vector amplitudeByRatio = all(-2) * shape.amplitude * shape.ratio / (shape.ratio * shape.ratio - all(1));
        const Vector perDecay = all(1) / shape.decay;
        Equations sums{};
        for (std::size_t i = 0; i < fits_.edgeCount; ++i) {
            FitsInLanes::Edge& edge = fits_.edges[i];
            const Vector u = get(edge.sinceOnset);
            const Vector value = get(edge.slow) - get(edge.fast);
            const Vector fastSlope = shape.amplitude * shape.ratio * get(edge.fast);
            const Vector fallPerDecay = MulSub(shape.amplitude, get(edge.slow), fastSlope);
            const Vector fallRate = fallPerDecay * perDecay;
            const Vector jitter = all(fits_.noise.tdcJitter) * fallRate;
            const Vector variance = MulAdd(
                jitter, jitter,
                MulAdd(all(fits_.noise.kappa), get(edge.level) - shape.baseline, all(square(fits_.noise.thermal))));
            const Vector time = MulAdd(u, shape.decay, shape.onset);
            // A time moves by -gradient / slope. Multiplied through by the slope, the residuals are voltages.
            const Lanewise used = uses(i);
            const Vector weight = IfThenElseZero(used, all(1) / variance);
            const Vector residual = IfThenElseZero(used, (get(edge.observed) - time) * fallRate);
            const Point& gradient =
                gradients_[i] = {IfThenElseZero(used, shape.gain * value), IfThenElseZero(used, fallRate),
                                 IfThenElseZero(used, fallPerDecay * u),
                                 IfThenElseZero(used, MulAdd(amplitudeByRatio, value, fastSlope * u)), all(1)};
            set(edge.weight, weight * fallRate * fallRate);
            set(edge.expected, time);
            sums.cost = MulAdd(weight * residual, residual, sums.cost);
#pragma GCC unroll 5
            for (std::size_t row = 0; row < unknowns; ++row) {
                const Vector weighted = weight * gradient[row];
                sums.descent[row] = MulAdd(weighted, residual, sums.descent[row]);
#pragma GCC unroll 5
                for (std::size_t column = 0; column <= row; ++column) {
                    sums.curvature[row][column] = MulAdd(weighted, gradient[column], sums.curvature[row][column]);
                }
            }
        }
        return sums;
    }

    /// Coordinates that press against a bound are held, so that the others still take a full step.
    [[nodiscard]] HWY_INLINE Point dampedStep(const Equations& equations) const {
        const Vector zero = Zero(Tag());
        std::array<Point, unknowns> system;
        Point free;
        Point floors;
        Point step;
        for (std::size_t i = 0; i < unknowns; ++i) {
            const Vector scale = Max(get(fits_.scale[i]), equations.curvature[i][i]);
            const Vector point = get(fits_.point[i]);
            const Lanewise held = Or(Or(And(point <= get(fits_.lower[i]), equations.descent[i] <= zero),
                                        And(point >= get(fits_.upper[i]), equations.descent[i] >= zero)),
                                     scale == zero);
            set(fits_.scale[i], scale);
            free[i] = IfThenZeroElse(held, all(1));
            floors[i] = IfThenElse(held, all(1), get(fits_.damping) * scale);
            step[i] = free[i] * equations.descent[i];
            for (std::size_t j = 0; j <= i; ++j) {
                system[i][j] = free[i] * free[j] * equations.curvature[i][j];
            }
            system[i][i] = system[i][i] + floors[i];
        }
        solveSymmetric(system, floors, step);
        return step;
    }

    HWY_INLINE void propose(const Equations& equations) const {
        Point step = dampedStep(equations);
        const Vector unclamped = promisedDecrease(equations, step);
        Vector length = Zero(Tag());
        for (std::size_t i = 0; i < unknowns; ++i) {
            const Vector point = get(fits_.point[i]);
            const Vector candidate = Min(Max(point + step[i], get(fits_.lower[i])), get(fits_.upper[i]));
            set(fits_.candidate[i], candidate);
            step[i] = candidate - point;
            length = length + Abs(step[i]);
        }
        set(fits_.cost, equations.cost);
        set(fits_.promised, promisedDecrease(equations, step));
        set(fits_.converged,
            IfThenElseZero(Or(unclamped <= all(fits_.tolerance) * equations.cost, length == Zero(Tag())), all(1)));
        set(fits_.stuck, IfThenZeroElse(AndNot(stuck_, Abs(unclamped + equations.cost) < all(infinity)), all(1)));
        for (std::size_t i = 0; i < fits_.edgeCount; ++i) {
            Vector lift = Zero(Tag());
#pragma GCC unroll 5
            for (std::size_t j = 0; j < unknowns; ++j) {
                lift = MulAdd(gradients_[i][j], step[j], lift);
            }
            set(fits_.edges[i].expected, get(fits_.edges[i].expected) + lift / gradients_[i][parameter::onset]);
        }
    }

    std::array<Crossing, 2 * maxThresholds> tried_;
    std::array<Point, 2 * maxThresholds> gradients_;
    Lanewise stuck_ = FirstN(Tag(), 0);
    FitsInLanes& fits_;
    std::size_t firstLane_;
};

void tryCandidatesIn(FitsInLanes& fits) {
    for (std::size_t firstLane = 0; firstLane < FitsInLanes::count; firstLane += Lanes(Tag())) {
        Trial(fits, firstLane).run();
    }
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTNEXTLINE(readability-identifier-naming,modernize-avoid-c-arrays): Highway's table.
HWY_EXPORT(tryCandidatesIn);

void tryCandidates(FitsInLanes& fits) { HWY_DYNAMIC_DISPATCH(tryCandidatesIn)(fits); }

} // namespace mvt::kernel
#endif
