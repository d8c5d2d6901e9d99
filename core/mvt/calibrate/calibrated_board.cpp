#include "mvt/calibrate/calibrated_board.hpp"

#include "mvt/reconstruct/saved_values.hpp"

#include <fmt/format.h>

#include <charconv>
#include <set>

namespace mvt {
namespace {

using BoardJson = nlohmann::json;

/// No delay comes near a millisecond.
constexpr double longestStoredDelay = 1e-3;

Message damagedCorrections() { return Message("a board's corrections do not fit its ladder"); }

BoardJson savedDetermined(const Determined& one) { return {one.value, one.sigma, one.spread}; }

Determined loadedDetermined(const BoardJson& saved) { return {saved.at(0), saved.at(1), saved.at(2)}; }

EdgeCorrections loadedCorrections(const BoardJson& saved, std::size_t thresholds) {
    EdgeCorrections corrections{.allowedDisorder = saved.at("allowed_disorder_s"),
                                .allowedShare = saved.at("allowed_share")};
    std::set<std::size_t> places;
    for (const BoardJson& one : listAt(saved, "comparators")) {
        const EdgeCorrections::Comparator comparator{countAt(one, "threshold", 1, thresholds) - 1,
                                                     one.at("rise_delay_s"), one.at("fall_delay_s")};
        requireSaved(std::abs(comparator.riseDelay) + std::abs(comparator.fallDelay) < longestStoredDelay,
                     damagedCorrections());
        places.insert(comparator.place);
        corrections.comparators.push_back(comparator);
    }
    requireSaved(places.size() == thresholds && corrections.comparators.size() == thresholds &&
                     corrections.allowedDisorder >= 0 && corrections.allowedDisorder < 1 &&
                     corrections.allowedShare >= 0 && corrections.allowedShare <= 1,
                 damagedCorrections());
    return corrections;
}

BoardJson savedChannel(const std::string& name, const BoardCalibration& calibration) {
    const BoardFindings& findings = calibration.findings;
    BoardJson saved{
        {"channel", name},
        {"levels_v", calibration.levels.levels()},
        {"corrections", savedCorrections(calibration.corrections)},
        {"events", calibration.events},
        {"jitter_s", calibration.jitter},
        {"gain_from", gainSourceKinds()[static_cast<std::size_t>(calibration.gainSource)].name},
        {"as_designed", calibration.asDesigned},
        {"log_gain", savedDetermined(findings.logGain)},
        {"scale_sigma", findings.scaleSigma},
        {"linearity_sigma", findings.linearitySigma},
        // One line of text keeps an array's project short.
        {"charges",
         fmt::format("{}",
                     fmt::join(std::vector<float>(calibration.charges.begin(), calibration.charges.end()), " "))}};
    for (const ComparatorFindings& one : findings.comparators) {
        saved["findings"].push_back({{"offset_v", savedDetermined(one.offset)},
                                     {"skew_s", savedDetermined(one.skew)},
                                     {"fall_delay_s", savedDetermined(one.fallDelay)}});
    }
    return saved;
}

BoardCalibration loadedChannel(const BoardJson& saved, std::size_t thresholds) {
    BoardCalibration calibration{
        .levels = Ladder(saved.at("levels_v").get<std::vector<double>>()),
        .corrections = loadedCorrections(saved.at("corrections"), thresholds),
        .findings = {{}, loadedDetermined(saved.at("log_gain")), saved.at("scale_sigma"), saved.at("linearity_sigma")},
        .events = countAt(saved, "events", 1),
        .gainSource = rowNamed(gainSourceKinds(), saved.at("gain_from").get<std::string>()).source,
        .asDesigned = saved.at("as_designed"),
        .jitter = saved.at("jitter_s")};
    for (const BoardJson& one : listAt(saved, "findings")) {
        calibration.findings.comparators.push_back({loadedDetermined(one.at("offset_v")),
                                                    loadedDetermined(one.at("skew_s")),
                                                    loadedDetermined(one.at("fall_delay_s"))});
    }
    const std::string charges = saved.at("charges");
    for (const std::string_view word : splitAt(charges, ' ')) {
        float charge = 0;
        std::from_chars(word.data(), word.data() + word.size(), charge);
        requireSaved(charge > 0 && std::isfinite(charge), damagedCorrections());
        calibration.charges.push_back(charge);
    }
    requireSaved(calibration.jitter >= 0 && calibration.jitter < longestStoredDelay &&
                     calibration.levels.size() == thresholds && calibration.findings.comparators.size() == thresholds,
                 damagedCorrections());
    return calibration;
}

} // namespace

std::span<const GainSourceKind> gainSourceKinds() {
    static constexpr std::array table{GainSourceKind{"spectrum", GainSource::Spectrum},
                                      GainSourceKind{"line", GainSource::Line},
                                      GainSourceKind{"none", GainSource::None}};
    return table;
}

const BoardCalibration* CalibratedBoard::of(std::string_view channel) const {
    if (channels.size() == 1 && (channel.empty() || channels.begin()->first.empty())) {
        return &channels.begin()->second;
    }
    if (channel.empty()) {
        throw Error(Message("The project holds the corrections of %1 channels, and none is named.", channels.size()),
                    Message("Name one, such as \"%1\".", channels.begin()->first));
    }
    const auto found = channels.find(channel);
    return found != channels.end() ? &found->second : nullptr;
}

CalibratedBoard CalibratedBoard::loaded(const BoardJson& saved) {
    CalibratedBoard board{Ladder(saved.at("thresholds_v").get<std::vector<double>>()),
                          loadedModel(saved.at("front_end"))};
    for (const BoardJson& one : listAt(saved, "channels")) {
        const bool isNew =
            board.channels.emplace(one.at("channel").get<std::string>(), loadedChannel(one, board.ladder.size()))
                .second;
        requireSaved(isNew, damagedCorrections());
    }
    requireSaved(!board.channels.empty(), damagedCorrections());
    return board;
}

BoardJson CalibratedBoard::save() const {
    BoardJson saved{{"thresholds_v", ladder.levels()}, {"front_end", savedModel(model)}};
    for (const auto& [name, calibration] : channels) {
        saved["channels"].push_back(savedChannel(name, calibration));
    }
    return saved;
}

BoardJson savedModel(const FrontEndModel& model) {
    BoardJson saved{{"overdrive", model.overdrive}};
    for (const FrontEndEffect& effect : frontEndEffects()) {
        saved[std::string(effect.name)] = model.*effect.member;
    }
    return saved;
}

FrontEndModel loadedModel(const BoardJson& saved) {
    FrontEndModel model{.overdrive = saved.at("overdrive")};
    for (const FrontEndEffect& effect : frontEndEffects()) {
        const double value = model.*effect.member = saved.at(std::string(effect.name));
        requireSaved(value >= 0 && (effect.unit != Unit::Second || value < longestStoredDelay) && model.overdrive > 0,
                     Message("\"%1\" is out of range", effect.name));
    }
    return model;
}

BoardJson savedCorrections(const EdgeCorrections& corrections) {
    BoardJson saved{{"allowed_disorder_s", corrections.allowedDisorder}, {"allowed_share", corrections.allowedShare}};
    for (const auto& [place, riseDelay, fallDelay] : corrections.comparators) {
        saved["comparators"].push_back(
            {{"threshold", place + 1}, {"rise_delay_s", riseDelay}, {"fall_delay_s", fallDelay}});
    }
    return saved;
}

} // namespace mvt
