#include "mvt/calibrate/pulse_library.hpp"

#include "mvt/base/parallel.hpp"
#include "mvt/reconstruct/saved_values.hpp"

#include <fmt/format.h>

#include <charconv>

namespace mvt {
namespace {

/// The steps reach down to a thousandth of the height, and lie at most 3.5% of it apart. Stored libraries depend on
/// both.
constexpr double depthStep = 0.04;
constexpr std::size_t depthSteps = 66;
/// More pulses would make a project too large to keep in git, and improve an estimator by a few per cent at most.
constexpr std::size_t mostLibraryPulses = 800;

/// Seven digits are plenty, and keep the file short.
double inSinglePrecision(double value) {
    // Without volatile, GCC 12 drops the rounding when it does two at once.
    const volatile auto rounded = static_cast<float>(value);
    return rounded;
}

LibraryPulse libraryPulseOf(const PulseCrossings& pulse, const PerTarget<double>& references, double tick) {
    LibraryPulse result{inSinglePrecision(pulse.baseline), inSinglePrecision(pulse.peak - pulse.baseline)};
    // A level at the very peak is crossed for no time at all.
    constexpr double justUnder = 1 - 1e-4;
    double peakTime = 0;
    for (std::size_t step = 0; step < depthSteps; ++step) {
        const double share = std::min(justUnder, std::exp(-square(depthStep * static_cast<double>(step))));
        const auto pair = pulse.recorded(pulse.baseline + share * result.height);
        if (!pair) {
            break;
        }
        peakTime = step == 0 ? pair->rise : peakTime;
        const auto inTicks = [&](double time) { return tick * std::round((time - peakTime) / tick); };
        result.crossings.push_back({inTicks(pair->rise), inTicks(pair->fall)});
    }
    for (const TargetKind& kind : targetKinds()) {
        result.references[kind.target] = inSinglePrecision(kind.afterDelay(references[kind.target], -peakTime));
    }
    return result;
}

/// Writes "baseline height references; steps of the rise; steps of the fall", with the steps in ticks away from the
/// peak.
std::string lineOf(const LibraryPulse& pulse, double tick) {
    std::string line = fmt::format("{} {}", static_cast<float>(pulse.baseline), static_cast<float>(pulse.height));
    for (const double reference : pulse.references.values) {
        line += fmt::format(" {}", static_cast<float>(reference));
    }
    for (const auto& [edge, sign] : {std::pair(&CrossingPair::rise, -1.0), std::pair(&CrossingPair::fall, 1.0)}) {
        line += ';';
        long long before = 0;
        for (const CrossingPair& pair : pulse.crossings) {
            const long long ticks = std::llround(sign * (pair.*edge) / tick);
            line += fmt::format(" {}", ticks - std::exchange(before, ticks));
        }
    }
    return line;
}

Message damagedLibrary() { return Message("a stored pulse is not whole"); }

template <typename Number> std::vector<double> numbersIn(std::string_view text) {
    std::vector<double> numbers;
    for (const std::string_view word : splitAt(text, ' ')) {
        Number number{};
        const auto [rest, status] = std::from_chars(word.data(), word.data() + word.size(), number);
        requireSaved(status == std::errc() && rest == word.data() + word.size() &&
                         std::isfinite(static_cast<double>(number)),
                     damagedLibrary());
        numbers.push_back(static_cast<double>(number));
    }
    return numbers;
}

LibraryPulse pulseOfLine(std::string_view line, double tick) {
    const std::vector<std::string_view> parts = splitAt(line, ';');
    requireSaved(parts.size() == 3, damagedLibrary());
    const std::vector<double> values = numbersIn<float>(parts[0]);
    const std::vector<double> rises = numbersIn<long long>(parts[1]);
    const std::vector<double> falls = numbersIn<long long>(parts[2]);
    requireSaved(values.size() >= 2 + standardTargets.size() && values[1] > 0 && rises.size() == falls.size() &&
                     rises.size() >= 2 && rises.size() <= depthSteps,
                 damagedLibrary());
    LibraryPulse pulse{values[0], values[1]};
    for (const TargetKind& kind : targetKinds()) {
        // A target that came after the file has no reference in it.
        const std::size_t place = 2 + static_cast<std::size_t>(kind.target);
        pulse.references[kind.target] = place < values.size() ? values[place] : noValue;
        requireSaved(!(kind.isSize() && pulse.references[kind.target] <= 0), damagedLibrary());
    }
    CrossingPair ticks{0, 0};
    for (std::size_t step = 0; step < rises.size(); ++step) {
        requireSaved(rises[step] >= 0 && falls[step] >= 0, damagedLibrary());
        ticks = {ticks.rise - rises[step], ticks.fall + falls[step]};
        pulse.crossings.push_back({tick * ticks.rise, tick * ticks.fall});
    }
    return pulse;
}

} // namespace

std::optional<CrossingPair> LibraryPulse::atDepth(double depth) const {
    const double place = depth / depthStep;
    if (!(place + 1 < static_cast<double>(crossings.size()))) {
        return std::nullopt;
    }
    const auto step = static_cast<std::size_t>(place);
    const double weight = place - static_cast<double>(step);
    const CrossingPair& upper = crossings[step];
    const CrossingPair& lower = crossings[step + 1];
    return CrossingPair{upper.rise + weight * (lower.rise - upper.rise),
                        upper.fall + weight * (lower.fall - upper.fall)};
}

PulseCrossings LibraryPulse::seen() const {
    const auto atLevel = [this](double level) {
        const double share = (level - baseline) / height;
        return share > 0 && share < 1 ? atDepth(depthOf(share)) : std::nullopt;
    };
    return {atLevel, baseline, baseline + height};
}

PulseLibrary::PulseLibrary(const TrainingSet& training, const BoardSeries& boards, Reference reference)
    : bandwidth_(boards.model.bandwidth) {
    // Rounding to this share of the rise time is far under any detector's noise.
    constexpr double tickPerRise = 1e-3;
    tick_ = tickPerRise * median(collect(training.window(), [](const PulseSummary& pulse) {
                return pulse.shape.landmarks->rise80 - pulse.shape.landmarks->rise20;
            }));
    tick_ = std::max(tick_, 0.01_ps);
    noise_ = std::fmax(0, median(finiteValues(collect(training.window(),
                                                      [](const PulseSummary& pulse) { return pulse.shape.noise; }))));
    const PulseList sample = spreadSample(training.spectrum(), mostLibraryPulses);
    pulses_.resize(sample.size());
    Progress unreported;
    forEachIndex(sample.size(), unreported, [&](std::size_t i) {
        pulses_[i] =
            libraryPulseOf(boards.frontEnd.crossingsOf(sample[i]), training.references(sample[i], reference), tick_);
    });
    std::erase_if(pulses_, [](const LibraryPulse& pulse) {
        return pulse.crossings.size() < 2 || !(pulse.height > 0) ||
               std::ranges::any_of(targetKinds(), [&](const TargetKind& kind) {
                   return !std::isfinite(kind.responseOf(pulse.references[kind.target], 0));
               });
    });
    if (pulses_.empty()) {
        throw Error(Message("No training pulse falls again within its record behind the front end's filter."),
                    Message("Give a higher bandwidth, or record longer."));
    }
    std::vector<double> inWindow;
    for (const RecordedPulse& pulse : spreadSample(training.window(), mostLibraryPulses)) {
        const PulseCrossings seen = boards.frontEnd.crossingsOf(pulse);
        inWindow.push_back(seen.peak - seen.baseline);
    }
    window_ = {std::ranges::min(inWindow), median(inWindow), std::ranges::max(inWindow)};
    summarise();
}

PulseLibrary::PulseLibrary(const nlohmann::json& saved)
    : window_(saved.at("window_heights_v").get<std::array<double, 3>>()), noise_(saved.at("noise_v")),
      bandwidth_(saved.at("bandwidth_hz")), tick_(saved.at("tick_s")) {
    requireSaved(tick_ > 0 && tick_ < 1 && noise_ >= 0 && bandwidth_ >= 0 && window_[0] > 0 &&
                     std::ranges::is_sorted(window_) && !listAt(saved, "pulses").empty(),
                 damagedLibrary());
    for (const nlohmann::json& line : saved.at("pulses")) {
        pulses_.push_back(pulseOfLine(line.get<std::string>(), tick_));
    }
    summarise();
}

nlohmann::json PulseLibrary::save() const {
    std::vector<std::string> lines(pulses_.size());
    std::ranges::transform(pulses_, lines.begin(), [&](const LibraryPulse& pulse) { return lineOf(pulse, tick_); });
    return {{"window_heights_v", window_},
            {"noise_v", noise_},
            {"bandwidth_hz", bandwidth_},
            {"tick_s", tick_},
            {"pulses", lines}};
}

void PulseLibrary::summarise() {
    std::ranges::stable_sort(pulses_, {}, &LibraryPulse::height);
    std::vector<double> baselines;
    for (const LibraryPulse& pulse : pulses_) {
        heights_.push_back(pulse.height);
        baselines.push_back(pulse.baseline);
    }
    typical_ = {median(baselines), window_[1]};
    // The larger half of the pulses has less noise.
    const std::span<const LibraryPulse> larger = std::span(pulses_).subspan(pulses_.size() / 2);
    CrossingPair reached{0, 0};
    CrossingPair move{0, 0};
    for (std::size_t step = 0; step < depthSteps; ++step) {
        std::vector<double> rises;
        std::vector<double> falls;
        for (const LibraryPulse& pulse : larger) {
            if (step < pulse.crossings.size()) {
                rises.push_back(pulse.crossings[step].rise);
                falls.push_back(pulse.crossings[step].fall);
            }
        }
        // Where most records have ended, the curve goes on as it last did.
        if (2 * rises.size() > larger.size()) {
            move = {std::min(0.0, median(rises) - reached.rise), std::max(0.0, median(falls) - reached.fall)};
        }
        reached = {reached.rise + move.rise, reached.fall + move.fall};
        typical_.crossings.push_back(reached);
    }
}

std::span<const LibraryPulse> PulseLibrary::near(double height, std::size_t fewest) const {
    // An estimator learns from the same range, for the reasons given with its plan.
    constexpr double ratio = 1.3;
    const auto rankOf = [&](double value) {
        return static_cast<std::size_t>(std::ranges::lower_bound(heights_, value) - heights_.begin());
    };
    const std::size_t count = std::min(fewest, pulses_.size());
    const std::size_t nearest = rankOf(height);
    const std::size_t firstNear = std::min(nearest - std::min(nearest, count / 2), pulses_.size() - count);
    const std::size_t first = std::min(firstNear, rankOf(height / ratio));
    return std::span(pulses_).subspan(first, std::max(firstNear + count, rankOf(height * ratio)) - first);
}

double PulseLibrary::riseTime() const {
    return std::max(tick_, typical_.atDepth(depthOf(0.8))->rise - typical_.atDepth(depthOf(0.2))->rise);
}

double PulseLibrary::width() const {
    const CrossingPair half = typical_.atDepth(depthOf(0.5)).value();
    return std::max(tick_, half.fall - half.rise);
}

} // namespace mvt
