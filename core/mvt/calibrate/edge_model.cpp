#include "mvt/calibrate/edge_model.hpp"

#include <Eigen/Cholesky>

#include <numbers>

namespace mvt {
namespace {

using Eigen::Index;

/// Returns how fast the edges of these pulses move with depth, on average. A pulse's noise delays its latest fall, so
/// they must be about as high as those that are meant.
CrossingPair slopeAtDepth(std::span<const LibraryPulse> pulses, const LibraryPulse& typical, double depth) {
    // A longer reach smooths the noise, which would pass for information on errors that look alike. It also blurs the
    // steps of a ringing tail: three times this reach leaves half as much error again on the simulated one.
    constexpr double reachInLogLevel = 0.06;
    constexpr double longestReach = 0.04;
    constexpr double deepestKnown = 2.4;
    const double centre = std::min(depth, deepestKnown);
    const double reach = std::min(longestReach, reachInLogLevel / (2 * centre));
    const double from = std::max(0.0, centre - reach);
    std::vector<double> rises;
    std::vector<double> falls;
    const auto add = [&](const LibraryPulse& pulse) {
        if (const auto lower = pulse.atDepth(centre + reach)) {
            const CrossingPair upper = pulse.atDepth(from).value();
            rises.push_back(lower->rise - upper.rise);
            falls.push_back(lower->fall - upper.fall);
        }
    };
    std::ranges::for_each(pulses, add);
    if (rises.empty()) {
        add(typical);
    }
    // A lone spike of noise can move an edge by the whole record.
    const auto boundedMean = [](std::vector<double>& values) {
        constexpr double strayShare = 0.05;
        const auto [low, high] = outerQuantiles(values, strayShare);
        std::ranges::transform(values, values.begin(),
                               [low, high](double value) { return std::clamp(value, low, high); });
        return mean(values);
    };
    const double span = centre + reach - from;
    return {boundedMean(rises) / span, boundedMean(falls) / span};
}

struct Scatter {
    Eigen::VectorXd mean;
    Eigen::MatrixXd covariance;
    Eigen::VectorXd weights;
};

/// Fits Student's distribution to the columns.
Scatter robustScatter(const Eigen::MatrixXd& points) {
    const Index size = points.rows();
    const auto count = static_cast<double>(points.cols());
    // The floor keeps an edge without any noise from deciding everything.
    constexpr double leastVariance = 1e-8;
    Scatter scatter{Eigen::VectorXd(size), Eigen::MatrixXd::Zero(size, size)};
    for (Index row = 0; row < size; ++row) {
        const std::vector<double> values(points.row(row).begin(), points.row(row).end());
        scatter.mean[row] = median(values);
        scatter.covariance(row, row) = square(robustSigma(values)) + leastVariance;
    }
    constexpr int rounds = 3;
    for (int round = 0; round < rounds; ++round) {
        Eigen::MatrixXd centred = points.colwise() - scatter.mean;
        const Eigen::MatrixXd whitened = scatter.covariance.llt().matrixL().solve(centred);
        scatter.weights = whitened.colwise().squaredNorm().transpose().unaryExpr(
            [size](double distance) { return EdgeModel::weightAt(distance, static_cast<std::size_t>(size)); });
        scatter.weights /= scatter.weights.sum();
        scatter.mean = points * scatter.weights;
        centred = (points.colwise() - scatter.mean) * scatter.weights.cwiseSqrt().asDiagonal();
        scatter.covariance = centred * centred.transpose();
        // Few pulses make the correlations look stronger than they are.
        scatter.covariance.diagonal() *= 1 + square(static_cast<double>(size) / count);
        scatter.covariance.diagonal().array() += leastVariance;
    }
    return scatter;
}

} // namespace

EdgeModel::EdgeModel(const LibraryTrainer& trainer, Ladder levels, Eigen::MatrixXd doubt)
    : library_(*trainer.library), levels_(std::move(levels)), board_(trainer.boards.nominal(levels_.size())),
      nominal_(trainer.nominalCorrections(levels_.size())), doubt_(std::move(doubt)), timeUnit_(library_.width()) {}

double EdgeModel::weightAt(double distance, std::size_t dimensions) {
    // Late photons and second pulses give the falls tails about this heavy.
    constexpr double freedom = 4;
    return (freedom + static_cast<double>(dimensions)) / (freedom + distance);
}

EdgeTimes EdgeModel::edgesOf(const LibraryPulse& pulse, double scale, std::size_t event) const {
    return nominal_.applied(board_.edges(pulse.seen(), levels_, event, scale));
}

std::optional<Eigen::VectorXd> EdgeModel::featuresOf(const EdgeTimes& edges) const {
    const auto isWhole = [](const CrossingPair& pair) { return std::isfinite(pair.fall - pair.rise); };
    const auto end = std::ranges::find_if_not(edges, isWhole);
    const Index count = end - edges.begin();
    if (count == 0 || std::any_of(end, edges.end(), hasAnyEdge)) {
        return std::nullopt;
    }
    Eigen::VectorXd features(2 * count - 1);
    for (Index i = 0; i < count; ++i) {
        features[i] = (edges[i].fall - edges[i].rise) / timeUnit_;
        if (i > 0) {
            features[count + i - 1] = (edges[i].rise - edges[0].rise) / timeUnit_;
        }
    }
    return features;
}

double EdgeModel::levelAboveBaseline(std::size_t threshold) const {
    return levels_[threshold] + board_.series.model.hysteresis / 2 - library_.typical().baseline;
}

double EdgeModel::heightAt(std::size_t count, double depth) const {
    return levelAboveBaseline(count - 1) * std::exp(square(depth));
}

double EdgeModel::deepest(std::size_t count) const {
    // A board may see somewhat larger pulses than were recorded.
    constexpr double overHighestPulse = 1.5;
    const double level = levelAboveBaseline(count - 1);
    return depthOf(level / (count < levels_.size() ? levelAboveBaseline(count)
                                                   : overHighestPulse * std::max(level, library_.heights().back())));
}

double EdgeModel::roughDepth(std::size_t count, double totalWidth) const {
    double shallow = 0;
    double deep = deepest(count);
    constexpr int halvings = 5;
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (shallow + deep) / 2;
        const double height = heightAt(count, middle);
        double total = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const auto pair = library_.typical().atDepth(depthOf(levelAboveBaseline(i) / height));
            total += pair ? pair->fall - pair->rise : infinity;
        }
        (total < totalWidth * timeUnit_ ? shallow : deep) = middle;
    }
    return (shallow + deep) / 2;
}

Eigen::VectorXd EdgeModel::differentiate(Band& band, std::size_t count, std::span<const LibraryPulse> sources) const {
    const auto crossed = static_cast<Index>(count);
    const auto all = static_cast<Index>(levels_.size());
    const double height = heightAt(count, band.depth);
    // Each column holds the features' response to the logarithm of one level, at a fixed height.
    Eigen::MatrixXd byLevel = Eigen::MatrixXd::Zero(2 * crossed - 1, crossed);
    band.jacobian = Eigen::MatrixXd::Zero(2 * crossed - 1, 3 * all);
    for (Index i = 0; i < crossed; ++i) {
        const double depth = depthOf(levelAboveBaseline(static_cast<std::size_t>(i)) / height);
        const CrossingPair slope = slopeAtDepth(sources, library_.typical(), depth);
        if (i > 0) {
            band.jacobian(crossed + i - 1, all + i) = 1;
        } else {
            band.jacobian.col(all).tail(crossed - 1).setConstant(-1);
        }
        band.jacobian(i, 2 * all + i) = 1;
        byLevel.col(i) =
            (slope.rise * band.jacobian.col(all + i) + (slope.fall - slope.rise) * band.jacobian.col(2 * all + i)) /
            (-2 * depth * timeUnit_);
    }
    // The band moves with its highest level, which is the same as moving all the others the other way.
    band.jacobian.leftCols(crossed - 1) = byLevel.leftCols(crossed - 1);
    band.jacobian.col(crossed - 1) = -byLevel.leftCols(crossed - 1).rowwise().sum();
    return -2 * band.depth * byLevel.rowwise().sum();
}

std::optional<EdgeModel::Band> EdgeModel::measureBand(std::size_t count, double depth, double span) const {
    // So many pulses give the mean to a twelfth of a sigma, and the twins in the fit take out the rest.
    constexpr std::size_t copies = 150;
    constexpr Index fewestCopies = 12;
    // More sources steady the covariance, but must be scaled further, and their noise with them. On the simulated
    // detectors, this many did better than 150 and as well as 50.
    constexpr std::size_t fewestSources = 80;
    Band band{.depth = depth};
    const std::span<const LibraryPulse> sources = library_.near(heightAt(count, depth), fewestSources);
    const Eigen::VectorXd tangent = differentiate(band, count, sources);
    Eigen::MatrixXd points(tangent.size(), copies);
    Eigen::VectorXd logCharges(copies);
    Index kept = 0;
    for (std::size_t copy = 0; copy < copies; ++copy) {
        const LibraryPulse& pulse = sources[copy * sources.size() / copies];
        const double along = span * (std::fmod((static_cast<double>(copy) + 0.5) * std::numbers::phi, 1.0) - 0.5);
        const double height = heightAt(count, depth + along);
        const double scale = (library_.typical().baseline + height - pulse.baseline) / pulse.height;
        const auto features = scale > 0 ? featuresOf(edgesOf(pulse, scale, copy)) : std::nullopt;
        if (features && features->size() == tangent.size()) {
            points.col(kept) = *features - along * tangent;
            logCharges[kept++] = std::log(scale * pulse.references[Target::Charge] / height);
        }
    }
    if (kept < fewestCopies || !(tangent.norm() > 0)) {
        return std::nullopt;
    }
    const Scatter scatter = robustScatter(points.leftCols(kept));
    const Eigen::MatrixXd doubt = band.jacobian * doubt_;
    const Eigen::MatrixXd covariance = scatter.covariance + doubt * doubt.transpose();
    const Eigen::MatrixXd inverse = covariance.llt().solve(Eigen::MatrixXd::Identity(tangent.size(), tangent.size()));
    const Eigen::VectorXd pull = inverse * tangent;
    band.mean = scatter.mean;
    band.towardsDepth = pull / pull.dot(tangent);
    band.precision = inverse - pull * band.towardsDepth.transpose();
    band.logChargePerHeight = logCharges.head(kept).dot(scatter.weights);
    const Eigen::VectorXd shapes = (logCharges.head(kept).array() - band.logChargePerHeight) * scatter.weights.array();
    band.towardsCharge = band.precision * ((points.leftCols(kept).colwise() - scatter.mean) * shapes);
    band.heightGradient = -2 * depth * (band.jacobian.transpose() * band.towardsDepth);
    band.heightGradient[static_cast<Index>(count) - 1] += 1;
    return band;
}

const EdgeModel::Band* EdgeModel::bandAt(std::size_t count, double depth) {
    // Over this much depth the curve bends by less than a pulse scatters.
    constexpr double widestSpan = 0.08;
    const double whole = deepest(count);
    const double bands = std::max(1.0, std::ceil(whole / widestSpan));
    const double span = whole / bands;
    const double number = std::clamp(std::floor(depth / span), 0.0, bands - 1);
    const auto [entry, isNew] = bands_.try_emplace({count, static_cast<int>(number)});
    if (isNew) {
        entry->second = measureBand(count, (number + 0.5) * span, span);
    }
    return entry->second ? &*entry->second : nullptr;
}

std::optional<EdgeModel::Placement> EdgeModel::place(const EdgeTimes& edges) {
    const auto features = featuresOf(edges);
    if (!features) {
        return std::nullopt;
    }
    const auto count = static_cast<std::size_t>(features->size() + 1) / 2;
    double depth = roughDepth(count, features->head(static_cast<Index>(count)).sum());
    Placement placement{.dimensions = 2 * count - 2};
    // Each band tells better than the last which band the event belongs to.
    constexpr int mostMoves = 3;
    for (int move = 0; move < mostMoves; ++move) {
        const Band* band = bandAt(count, depth);
        if (band == nullptr || band == placement.band) {
            break;
        }
        placement.band = band;
        placement.residual = *features - band->mean;
        depth = std::clamp(band->depth + band->towardsDepth.dot(placement.residual), 0.0, deepest(count));
    }
    if (placement.band == nullptr) {
        return std::nullopt;
    }
    const Band& band = *placement.band;
    placement.distance = std::max(0.0, placement.residual.dot(band.precision * placement.residual));
    placement.height = heightAt(count, depth);
    placement.logCharge =
        std::log(placement.height) + band.logChargePerHeight + band.towardsCharge.dot(placement.residual);
    return placement;
}

} // namespace mvt
