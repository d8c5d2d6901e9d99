#include "mvt/calibrate/board_fit.hpp"

#include <Eigen/Cholesky>

#include <numbers>
#include <numeric>

namespace mvt {
namespace {

constexpr Eigen::Index gainUnknown = 0;
constexpr Eigen::Index baselineUnknown = 1;
constexpr Eigen::Index commonFallUnknown = 2;
constexpr Eigen::Index firstOffsetUnknown = 3;

/// The median over so many events is good enough for a step in the jitter.
constexpr std::size_t eventsForJitter = 50;

/// What the events of one band add up to.
struct BandSums {
    const EdgeModel::Band* band;
    double events = 0;
    double weight = 0;
    Eigen::VectorXd residual;
};

/// Keeps the bands in the order in which they were met, so that the sums do not depend on addresses.
BandSums& sumsOf(std::vector<BandSums>& all, const EdgeModel::Placement& placement) {
    const auto found = std::ranges::find(all, placement.band, &BandSums::band);
    return found != all.end()
               ? *found
               : all.emplace_back(BandSums{placement.band, 0, 0, Eigen::VectorXd::Zero(placement.residual.size())});
}

void addDistance(std::vector<double>& distances, const EdgeModel::Placement& placement) {
    if (placement.dimensions > 0) {
        distances.push_back(placement.distance / static_cast<double>(placement.dimensions));
    }
}

/// Even a perfect board's events lie off the curve on average, through skewed noise and through the shape of the
/// spectrum. Twins are library pulses at the events' charges, and their residuals are taken off. Returns their median
/// distance.
double subtractTwins(EdgeModel& model, const PulseLibrary& library, std::span<const EdgeModel::Placement> placements,
                     std::vector<BandSums>& sums) {
    // With so many, the twins add little to the library's own sampling noise.
    constexpr std::size_t twinsInAll = 3000;
    // A twin that is scaled far has another noise than its event, and so another bias. On the simulated detectors, that
    // costs more with 120 sources than chance does with these.
    constexpr std::size_t fewestSources = 40;
    const std::size_t each = std::max<std::size_t>(2, twinsInAll / placements.size());
    std::vector<double> distances;
    std::size_t number = 0;
    for (const EdgeModel::Placement& event : placements) {
        const std::span<const LibraryPulse> sources = library.near(event.height, fewestSources);
        for (std::size_t twin = 0; twin < each; ++twin) {
            const double share = std::fmod(static_cast<double>(++number) * std::numbers::phi, 1.0);
            const LibraryPulse& pulse = sources[static_cast<std::size_t>(share * static_cast<double>(sources.size()))];
            const double scale = std::exp(event.logCharge) / pulse.references[Target::Charge];
            if (const auto placed = model.place(model.edgesOf(pulse, scale, number))) {
                sumsOf(sums, *placed).residual -= EdgeModel::weightAt(placed->distance, placed->dimensions) /
                                                  static_cast<double>(each) * placed->residual;
                addDistance(distances, *placed);
            }
        }
    }
    return median(distances);
}

/// Returns by how much a typical event's squared distance per dimension grows with the variance of its time stamps.
double responseToJitter(std::span<const EdgeModel::Placement> placements) {
    std::vector<double> responses;
    for (const EdgeModel::Placement& event : placements) {
        if (event.dimensions > 0) {
            // The delays of a rise and of its width together make the two edges of each comparator.
            const EdgeModel::Band& band = *event.band;
            const Eigen::Index count = band.jacobian.cols() / 3;
            const Eigen::MatrixXd falls = band.jacobian.rightCols(count);
            const Eigen::MatrixXd rises = band.jacobian.middleCols(count, count) - falls;
            responses.push_back(((band.precision * rises).cwiseProduct(rises).sum() +
                                 (band.precision * falls).cwiseProduct(falls).sum()) /
                                static_cast<double>(event.dimensions));
        }
    }
    return median(responses);
}

/// Chance exceeds this once in a thousand, by the approximation of Wilson and Hilferty.
double rareChiSquare(double freedom) {
    constexpr double sigmas = 3.1;
    const double variance = 2 / (9 * std::max(freedom, 1.0));
    return std::max(freedom, 1.0) * std::pow(1 - variance + sigmas * std::sqrt(variance), 3);
}

} // namespace

BoardFit::BoardFit(LibraryTrainer trainer, Ladder ladder, const FrontEndModel& spreads,
                   std::span<const EdgeTimes> events, std::vector<std::size_t> ranks)
    : trainer_(std::move(trainer)), ladder_(std::move(ladder)), spreads_(spreads), events_(events),
      ranks_(std::move(ranks)), count_(std::ssize(ladder_.levels())),
      unknowns_(Eigen::VectorXd::Zero(firstOffsetUnknown + 3 * count_)) {}

Eigen::VectorXd BoardFit::errorsAt(const Eigen::VectorXd& unknowns) const {
    const PulseLibrary& library = *trainer_.library;
    // A level cannot sink to the baseline, where it has no logarithm.
    const double lowest = 1e-3 * library.typical().height + trainer_.boards.model.hysteresis / 2;
    Eigen::VectorXd errors(3 * count_);
    for (Eigen::Index i = 0; i < count_; ++i) {
        const double level = ladder_[static_cast<std::size_t>(i)] - library.typical().baseline +
                             spreads_.offset * unknowns[firstOffsetUnknown + i] -
                             spreads_.baseline * unknowns[baselineUnknown];
        errors[i] = std::log(std::max(level, lowest)) - spreads_.gain * unknowns[gainUnknown];
        errors[count_ + i] = spreads_.skew * unknowns[firstOffsetUnknown + count_ + i] / library.width();
        errors[2 * count_ + i] = spreads_.fallSkew *
                                 (unknowns[firstOffsetUnknown + 2 * count_ + i] + unknowns[commonFallUnknown]) /
                                 library.width();
    }
    return errors;
}

Eigen::MatrixXd BoardFit::errorJacobian() const {
    constexpr double nudge = 1e-5;
    const Eigen::VectorXd here = errorsAt(unknowns_);
    Eigen::MatrixXd jacobian(here.size(), unknowns_.size());
    for (Eigen::Index i = 0; i < unknowns_.size(); ++i) {
        jacobian.col(i) = (errorsAt(unknowns_ + nudge * Eigen::VectorXd::Unit(unknowns_.size(), i)) - here) / nudge;
    }
    return jacobian;
}

std::vector<std::size_t> BoardFit::order() const {
    const Eigen::VectorXd errors = errorsAt(unknowns_);
    std::vector<std::size_t> places(ladder_.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, {}, [&](std::size_t place) {
        return std::pair(ranks_[place], errors[static_cast<Eigen::Index>(place)]);
    });
    return places;
}

Eigen::MatrixXd BoardFit::sorting() const {
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(3 * count_, 3 * count_);
    Eigen::Index row = 0;
    for (const std::size_t place : order()) {
        for (Eigen::Index kind = 0; kind < 3; ++kind) {
            matrix(kind * count_ + row, kind * count_ + static_cast<Eigen::Index>(place)) = 1;
        }
        ++row;
    }
    return matrix;
}

Ladder BoardFit::levels() const {
    // A ladder must rise, even where two comparators sit at one level.
    constexpr double leastRatio = 1.002;
    const Eigen::VectorXd errors = errorsAt(unknowns_);
    std::vector<double> all;
    double level = 0;
    for (const std::size_t place : order()) {
        level = std::max(leastRatio * level, std::exp(errors[static_cast<Eigen::Index>(place)]));
        all.push_back(trainer_.library->typical().baseline + level);
    }
    return Ladder(std::move(all));
}

EdgeCorrections BoardFit::corrections() const {
    const Eigen::VectorXd delays = trainer_.library->width() * errorsAt(unknowns_);
    EdgeCorrections result = trainer_.nominalCorrections(ladder_.size());
    result.comparators.clear();
    for (const std::size_t place : order()) {
        const double rise = delays[count_ + static_cast<Eigen::Index>(place)];
        const double width = delays[2 * count_ + static_cast<Eigen::Index>(place)];
        result.comparators.push_back({place, rise, rise + width + trainer_.boards.model.fallDelay});
    }
    return result;
}

double BoardFit::step(double doubt) {
    const Eigen::MatrixXd sort = sorting();
    EdgeModel model(trainer_, levels(), doubt * sort * errorJacobian());
    const EdgeCorrections correct = corrections();
    std::vector<EdgeModel::Placement> placements;
    std::vector<BandSums> sums;
    std::vector<double> distances;
    for (const EdgeTimes& edges : events_) {
        if (auto placed = model.place(correct.applied(edges))) {
            BandSums& own = sumsOf(sums, *placed);
            const double weight = EdgeModel::weightAt(placed->distance, placed->dimensions);
            own.events += 1;
            own.weight += weight;
            own.residual += weight * placed->residual;
            addDistance(distances, *placed);
            placements.push_back(std::move(*placed));
        }
    }
    placed_ = placements.size();
    if (doubt == 0 && placed_ > 0) {
        const double ofTwins = subtractTwins(model, *trainer_.library, placements, sums);
        misfit_ = std::sqrt(median(distances) / ofTwins);
        missingJitter_ =
            trainer_.library->width() * std::sqrt(std::max(0.0, median(distances) - ofTwins) /
                                                  responseToJitter(spreadSample(placements, eventsForJitter)));
    }
    Eigen::MatrixXd information = Eigen::MatrixXd::Zero(3 * count_, 3 * count_);
    Eigen::MatrixXd gradientSquares = information;
    Eigen::VectorXd score = Eigen::VectorXd::Zero(3 * count_);
    Eigen::VectorXd gradient = score;
    for (const BandSums& own : sums) {
        const Eigen::MatrixXd pull = own.band->jacobian.transpose() * own.band->precision;
        const double share = own.events / static_cast<double>(placed_);
        information += own.weight * pull * own.band->jacobian;
        score += pull * own.residual;
        gradient += share * own.band->heightGradient;
        gradientSquares += share * own.band->heightGradient * own.band->heightGradient.transpose();
    }
    // The library is a sample too, so more events than it has pulses add little. Student's weights overstate the
    // information by about a third.
    constexpr double overstatement = 1.3;
    const double worth =
        1 /
        (overstatement * (1 + static_cast<double>(placed_) / static_cast<double>(trainer_.library->pulses().size())));
    information_ = worth * sort.transpose() * information * sort;
    meanGradient_ = sort.transpose() * gradient;
    gradientScatter_ = sort.transpose() * (gradientSquares - gradient * gradient.transpose()) * sort;
    const Eigen::VectorXd before = unknowns_;
    pull_ = worth * sort.transpose() * score + information_ * errorsAt(unknowns_);
    solve();
    const Eigen::VectorXd moved = unknowns_ - before;
    return std::sqrt(moved.dot(covariance_.ldlt().solve(moved)));
}

void BoardFit::solve() {
    // Within one step the events say the same, while the logarithm of a low level bends.
    constexpr int rounds = 4;
    // The curve's slopes hold over about this much of the logarithm of a level.
    constexpr double longestStep = 0.25;
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(unknowns_.size(), unknowns_.size());
    for (int round = 0; round < rounds; ++round) {
        const Eigen::VectorXd errors = errorsAt(unknowns_);
        const Eigen::MatrixXd jacobian = errorJacobian();
        Eigen::MatrixXd curvature = identity + jacobian.transpose() * information_ * jacobian;
        Eigen::VectorXd descent = jacobian.transpose() * (pull_ - information_ * errors) - unknowns_;
        if (scale_) {
            const Eigen::VectorXd row = jacobian.transpose() * scale_->gradient / scale_->sigma;
            curvature += row * row.transpose();
            descent += row * (scale_->target - scale_->gradient.dot(errors)) / scale_->sigma;
        }
        covariance_ = curvature.ldlt().solve(identity);
        const Eigen::VectorXd move = covariance_ * descent;
        const double longest = (jacobian * move).head(count_).cwiseAbs().maxCoeff();
        if (move.allFinite()) {
            unknowns_ += move * longestStep / std::max(longest, longestStep);
        }
    }
}

void BoardFit::converge(Progress& progress) {
    // Far from the truth, the edges' fine correlations would mislead. So the fit first allows for the whole spreads.
    for (const double doubt : {1.0, 0.4, 0.15, 0.05}) {
        progress.throwIfCancelled();
        // A long step has left the bands behind, so they are measured again before the doubt narrows.
        if (!scale_ && step(doubt) > 1) {
            step(doubt);
        }
    }
    constexpr int mostSteps = 6;
    // The bands are measured anew at each step, which alone moves the result by about this many sigmas.
    const double settled = 0.3 * std::sqrt(static_cast<double>(unknowns_.size()));
    for (int number = 0; number < mostSteps && step(0) > settled; ++number) {
        progress.throwIfCancelled();
    }
}

void BoardFit::learnJitter(Progress& progress) {
    // Chance and a library's own faults stay under this misfit.
    constexpr double notableMisfit = 1.25;
    // With more jitter than this, the rises would say nothing, and the fault is more likely another.
    constexpr double mostPerRise = 0.25;
    const double most = std::max(mostPerRise * trainer_.library->riseTime(), 200.0_ps);
    constexpr int mostRounds = 4;
    double& jitter = trainer_.boards.model.jitter;
    for (int round = 0; round < mostRounds && misfit_ > (round == 0 ? notableMisfit : 1.05) && jitter < most; ++round) {
        progress.throwIfCancelled();
        jitter = std::min(most, std::hypot(jitter, missingJitter_));
        step(0);
    }
}

void BoardFit::widenDelays() {
    // Delays are stated from data sheets, and the cables add their own. Beyond this, a wrong level is the likelier
    // cause.
    constexpr double widest = 2.5;
    // Chance makes the rms of a few delays this much larger than their spread on one board in ten.
    constexpr double notable = 1.4;
    bool widened = false;
    for (const auto& [spread, first] : {std::pair(&spreads_.skew, firstOffsetUnknown + count_),
                                        std::pair(&spreads_.fallSkew, firstOffsetUnknown + 2 * count_)}) {
        const double rms = unknowns_.segment(first, count_).norm() / std::sqrt(static_cast<double>(count_));
        if (rms > notable) {
            const double factor = std::min(rms, widest);
            *spread *= factor;
            unknowns_.segment(first, count_) /= factor;
            unknowns_[commonFallUnknown] /= spread == &spreads_.fallSkew ? factor : 1;
            wideningCost_ += 2 * static_cast<double>(count_) * std::log(factor);
            widened = true;
        }
    }
    if (widened) {
        step(0);
    }
}

void BoardFit::setScale(double excess, double sigma, double gainSpread) {
    scale_ = {meanGradient_, meanGradient_.dot(errorsAt(unknowns_)) - excess, sigma};
    unknowns_[gainUnknown] *= spreads_.gain / gainSpread;
    spreads_.gain = gainSpread;
    solve();
}

void BoardFit::reset(double gain) {
    unknowns_.setZero();
    unknowns_[gainUnknown] = gain == 1 ? 0 : std::log(gain) / spreads_.gain;
}

BoardFindings BoardFit::findings() const {
    const auto unit = [&](Eigen::Index place) { return Eigen::VectorXd::Unit(unknowns_.size(), place); };
    const auto combination = [&](const Eigen::VectorXd& weights) {
        return Determined{weights.dot(unknowns_), std::sqrt(weights.dot(covariance_ * weights)), weights.norm()};
    };
    const Eigen::MatrixXd jacobian = errorJacobian();
    const Eigen::MatrixXd covariance = jacobian * covariance_ * jacobian.transpose();
    BoardFindings result{.logGain = combination(spreads_.gain * unit(gainUnknown)),
                         .scaleSigma = std::sqrt(meanGradient_.dot(covariance * meanGradient_)),
                         .linearitySigma = std::sqrt(std::max(0.0, (covariance * gradientScatter_).trace()))};
    const Eigen::Index firstSkew = firstOffsetUnknown + count_;
    for (Eigen::Index i = 0; i < count_; ++i) {
        result.comparators.push_back(
            {combination(spreads_.offset * unit(firstOffsetUnknown + i) - spreads_.baseline * unit(baselineUnknown)),
             combination(spreads_.skew * (unit(firstSkew + i) - unit(firstSkew))),
             combination(spreads_.fallSkew * (unit(firstSkew + count_ + i) + unit(commonFallUnknown)))});
        ComparatorFindings& found = result.comparators.back();
        found.fallDelay.value += trainer_.boards.model.fallDelay;
        // Noise delays the latest fall as a lower level would, and a board's noise is not the recording's. That changes
        // no estimate, but it does what each error means by itself.
        const PulseLibrary& library = *trainer_.library;
        found.offset.sigma = std::hypot(found.offset.sigma, library.noise());
        found.fallDelay.sigma =
            std::hypot(found.fallDelay.sigma, library.width() * library.noise() / std::exp(errorsAt(unknowns_)[i]));
    }
    return result;
}

double BoardFit::departureFromNominal() const {
    const Eigen::VectorXd change = errorsAt(unknowns_) - errorsAt(Eigen::VectorXd::Zero(unknowns_.size()));
    const Eigen::MatrixXd jacobian = errorJacobian();
    const double determined = (jacobian * covariance_ * jacobian.transpose() * information_).trace();
    return change.dot(information_ * change) / rareChiSquare(determined);
}

double BoardFit::departureFromSpreads() const {
    // The gain is judged by itself, since channels differ in it more widely than a front end states.
    const Eigen::Index size = unknowns_.size() - 1;
    return (unknowns_.tail(size).squaredNorm() + wideningCost_) /
           rareChiSquare(static_cast<double>(size) - covariance_.diagonal().tail(size).sum());
}

double BoardFit::effectOnLinearity() const {
    const Eigen::VectorXd change = errorsAt(unknowns_) - errorsAt(Eigen::VectorXd::Zero(unknowns_.size()));
    return std::sqrt(std::max(0.0, change.dot(gradientScatter_ * change)));
}

} // namespace mvt
