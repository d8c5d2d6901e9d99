#pragma once

#include <boost/random/exponential_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>
#include <utility>

namespace mvt {

/// One of many independent streams of a seed, so that results do not depend on the order of work.
/// Boost's distributions, unlike the standard's, draw the same values with every compiler.
class Random {
public:
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : engine_(mixed(mixed(seed) + stream)) {}

    double uniform() { return boost::random::uniform_01<double>()(engine_); }
    double normal() { return boost::random::normal_distribution<double>()(engine_); }
    double exponential() { return boost::random::exponential_distribution<double>()(engine_); }
    bool chance(double probability) { return uniform() < probability; }
    std::size_t below(std::size_t limit) { return engine_() % limit; }
    std::size_t poisson(double mean) {
        return mean > 0 ? static_cast<std::size_t>(boost::random::poisson_distribution<long, double>(mean)(engine_))
                        : 0;
    }

    /// Gives two normal values for one place in a seed's streams, without the cost of starting an engine.
    static std::pair<double, double> normalPair(std::uint64_t seed, std::uint64_t stream) {
        const std::uint64_t bits = mixed(mixed(seed + 1) + stream);
        const auto share = [](std::uint64_t word) { return (static_cast<double>(word & 0xffffffffU) + 0.5) / 0x1p32; };
        const double radius = std::sqrt(-2 * std::log(share(bits)));
        const double angle = 2 * std::numbers::pi * share(bits >> 32U);
        return {radius * std::cos(angle), radius * std::sin(angle)};
    }

private:
    /// Applies the SplitMix64 finaliser, so that neighbouring seeds give unrelated states.
    static std::uint64_t mixed(std::uint64_t value) {
        value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9ULL;
        value = (value ^ (value >> 27U)) * 0x94d049bb133111ebULL;
        return value ^ (value >> 31U);
    }

    std::mt19937_64 engine_;
};

} // namespace mvt
