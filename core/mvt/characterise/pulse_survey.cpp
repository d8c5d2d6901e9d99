#include "mvt/characterise/pulse_survey.hpp"

#include "mvt/characterise/orientation.hpp"
#include "mvt/characterise/usual_pulse.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// A first look at a record that holds a pulse. Lengths and positions are in samples.
struct Glimpse {
    std::size_t record = 0;
    double width = 0;
    /// These are the record's largest edges, with sizes as shares of the largest.
    std::vector<RisingEdge> edges;
};

std::vector<RisingEdge> largestEdges(const Waveform& waveform, double width) {
    // The triggering pulse may be much smaller than a later one, and than that one's ringing.
    constexpr std::size_t mostEdges = 6;
    constexpr double leastShare = 0.05;
    const EdgeScale scale = EdgeScale::forWidth(width);
    EdgeTrace trace(waveform, scale);
    const double largest = trace.largestEdge().size;
    std::vector<RisingEdge> edges;
    for (RisingEdge edge = trace.largestEdge(); edges.size() < mostEdges && edge.size > leastShare * largest;
         edge = trace.largestEdge()) {
        edges.push_back({edge.position * static_cast<double>(scale.block), edge.size / largest});
        const auto point = static_cast<std::size_t>(edge.position);
        const std::size_t first = point - std::min(point, 2 * scale.reach);
        const std::size_t end = std::min(trace.steps.size(), point + 2 * scale.reach + 1);
        std::ranges::fill(std::span(trace.steps).subspan(first, end - first), 0);
    }
    return edges;
}

Glimpse glimpseOf(const Waveform& waveform, std::size_t record, const Baseline& baseline) {
    const RecordShape shape = waveform.allFinite() ? measureShape(waveform) : RecordShape();
    if (!shape.landmarks || isEmpty(waveform, shape, baseline)) {
        return {};
    }
    const double width = std::max(1.0, (shape.landmarks->fall50 - shape.halfRise) / waveform.interval);
    return {record, width, largestEdges(waveform, width)};
}

/// Looks at a sample of the records whose index is a multiple of `stride`, and keeps those that hold a pulse.
std::vector<Glimpse> glimpses(const DataSet& data, Polarity polarity, const Baseline& baseline, std::size_t stride) {
    // More records would steady the tail's end, but each is read twice before the scan can start.
    constexpr std::size_t mostRecords = 150;
    const std::size_t available = (data.size() + stride - 1) / stride;
    std::vector<Glimpse> found(std::min(available, mostRecords));
    Progress unwatched;
    forEachIndex(found.size(), unwatched, [&](std::size_t i) {
        const std::size_t record = stride * (i * available / found.size());
        found[i] = glimpseOf(readUpright(data, record, polarity).waveform, record, baseline);
    });
    std::erase_if(found, [](const Glimpse& glimpse) { return glimpse.edges.empty(); });
    return found;
}

/// The largest edge of each record that has one within `spread` of one place.
struct EdgeCluster {
    double spread = 0;
    std::vector<double> positions;
    double size = 0;
};

EdgeCluster clusterAt(const std::vector<Glimpse>& records, double position, double spread) {
    EdgeCluster cluster{.spread = spread};
    for (const Glimpse& record : records) {
        const auto near = std::ranges::find_if(
            record.edges, [&](const RisingEdge& edge) { return std::abs(edge.position - position) <= spread; });
        if (near != record.edges.end()) {
            cluster.positions.push_back(near->position);
            cluster.size += near->size;
        }
    }
    return cluster;
}

/// Returns the place where most records have an edge, if there is one. Ringing makes such places too, but weaker ones.
EdgeCluster strongestCluster(const std::vector<Glimpse>& records, double spread) {
    EdgeCluster best;
    // Nearly every record has the triggering edge, so a few of them are sure to propose it.
    constexpr std::size_t proposingRecords = 20;
    for (const Glimpse& record : spreadSample(records, proposingRecords)) {
        for (const RisingEdge& edge : record.edges) {
            EdgeCluster cluster = clusterAt(records, edge.position, spread);
            if (2 * cluster.positions.size() > records.size() && cluster.size > best.size) {
                best = std::move(cluster);
            }
        }
    }
    return best;
}

/// The triggering edges lie within a pulse's width, unless another channel triggered and they jitter more.
EdgeCluster triggeringEdges(const std::vector<Glimpse>& records, double width, double recordLength) {
    // Over a quarter of the record, even pulses at random would cluster.
    constexpr double widestShare = 1.0 / 8;
    // A wider spread is more likely to hold a second pulse, so it must bring this many times the records.
    constexpr double worthwhileGain = 1.1;
    EdgeCluster best = strongestCluster(records, width);
    const auto toBeat = [&] { return worthwhileGain * static_cast<double>(best.positions.size()); };
    for (std::size_t widths = 2; static_cast<double>(widths) * width <= widestShare * recordLength &&
                                 toBeat() < static_cast<double>(records.size());
         widths *= 2) {
        EdgeCluster wider = strongestCluster(records, static_cast<double>(widths) * width);
        if (static_cast<double>(wider.positions.size()) > toBeat()) {
            best = std::move(wider);
        }
    }
    return best;
}

} // namespace

std::optional<UsualPulse> surveyPulses(const DataSet& data, Polarity polarity, const Baseline& baseline) {
    std::vector<Glimpse> records = glimpses(data, polarity, baseline, 2);
    if (records.size() < fewestPulsesToLearnFrom) {
        // The trigger may alternate between two channels.
        records = glimpses(data, polarity, baseline, 1);
    }
    if (records.size() < fewestPulsesToLearnFrom) {
        return std::nullopt;
    }
    std::vector<double> widths(records.size());
    std::ranges::transform(records, widths.begin(), &Glimpse::width);
    const double width = median(std::move(widths));
    const EdgeCluster trigger = triggeringEdges(records, width, static_cast<double>(data.channel().samples));

    const auto learnAt = [&](double widening) {
        const EdgeScale scale = EdgeScale::forWidth(widening * width);
        const auto block = static_cast<double>(scale.block);
        const UsualPulse outline{
            .scale = scale,
            .trigger = trigger.positions.empty() ? std::nullopt : std::optional(median(trigger.positions) / block),
            .triggerSpread = trigger.spread / block,
            .noise = baseline.noise * std::sqrt(2 / (block * static_cast<double>(scale.reach)))};
        std::vector<AlignedPulse> pulses(records.size());
        Progress unwatched;
        forEachIndex(records.size(), unwatched, [&](std::size_t i) {
            pulses[i] = alignedPulse(readUpright(data, records[i].record, polarity).waveform, outline);
        });
        return learnUsualPulse(outline, std::move(pulses));
    };
    // Where noise hides second pulses, a longer average may show them. One over a whole period removes pick-up.
    constexpr double clearEnough = 20;
    const auto clarity = [](const std::optional<UsualPulse>& usual) { return usual ? usual->size / usual->noise : 0; };
    std::optional<UsualPulse> best;
    for (const double widening : {1.0, 1.4, 1.7, 2.0, 2.4, 2.8}) {
        if (clarity(best) >= clearEnough) {
            break;
        }
        if (std::optional<UsualPulse> usual = learnAt(widening); clarity(usual) > clarity(best)) {
            best = std::move(usual);
        }
    }
    return best;
}

} // namespace mvt
