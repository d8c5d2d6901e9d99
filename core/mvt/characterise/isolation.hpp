#pragma once

#include "mvt/characterise/edge_trace.hpp"
#include "mvt/characterise/record_shape.hpp"

namespace mvt {

/// What a single pulse of a data set looks like, ringing and all, so that any other pulse in a record stands out.
/// Positions and lengths are in the points of an EdgeTrace. Each curve is for an edge of size one at `origin`.
struct UsualPulse {
    EdgeScale scale;
    /// The triggering edge lies within `triggerSpread` of this point. Records whose pulses lie anywhere have none.
    std::optional<double> trigger;
    double triggerSpread = 0;
    double size = 0;        ///< The median size of the triggering edges.
    double noise = 0;       ///< The standard deviation of a step where there is no pulse.
    double strayPhoton = 0; ///< A step up to this size may be a photon of the same flash.

    double origin = 0;
    std::vector<double> steps;
    /// A single pulse exceeds `steps` by no more than this.
    std::vector<double> leeway;
    /// This is the most that the pulse departs from the baseline from each point on, as a share of its height.
    std::vector<double> remainder;

    double lead = 0;      ///< A pulse starts no earlier than this before its edge.
    double tail = 0;      ///< This long after its edge, its main lobe is over.
    double leastRoom = 0; ///< A record that ends sooner after the edge lacks area that most records hold.

    /// Picks the edge at the trigger or, if none is there, the largest. There is none if all could be noise.
    [[nodiscard]] std::optional<RisingEdge> triggeringEdge(const EdgeTrace& trace) const;
    /// Returns how far a step stands over what the pulse with this edge explains. Over one, it is another pulse.
    [[nodiscard]] double surprise(double step, double sinceEdge, double edgeSize) const;
    /// Photon noise falls only as the root of the size, so small pulses are allowed the leeway of larger ones.
    [[nodiscard]] double leewayScale(double edgeSize) const;
};

/// Gaussian noise never gets this far, which leaves a margin for noise that is not quite Gaussian.
inline constexpr double clearEdgeSigmas = 7;

/// A pulse is over when it is down to this share of its height, which is where the automatic gate ends too.
inline constexpr double pulseEndShare = 0.01;

/// What a record holds besides its triggering pulse.
struct Isolation {
    /// These samples hold that pulse alone. There is no range if the record needs no trimming, or is piled up.
    std::optional<SampleRange> kept;
    /// These samples hold a pulse like the usual ones, if one stands clear of the noise once that is averaged.
    std::optional<SampleRange> clearPulse;
    bool piledUp = false;   ///< Another pulse is too near to be trimmed away.
    bool endsEarly = false; ///< The record ends while noticeably more of the pulse is to come than in most.
};

/// The record must be upright and finite.
[[nodiscard]] Isolation isolateTriggeringPulse(const Waveform& waveform, const UsualPulse& usual);

} // namespace mvt
