#include "ui/document/active_answer.hpp"

#include "mvt/study/ladder_kinds.hpp"

namespace mvt::ui {
namespace {

/// The automatic ladders go by a study's names, so that a saved answer can be shown in any language.
std::string rankNameOf(const LadderEntry& entry, bool recommendedIsCurrent) {
    if (entry.id == recommendedLadderId && recommendedIsCurrent) {
        return std::string(recommendedName);
    }
    if (entry.id == uniformLadderId || entry.id == dOptimalLadderId) {
        return std::string((entry.id == uniformLadderId ? LadderLabel::uniform() : LadderLabel::dOptimal()).name);
    }
    // A space keeps a name that the user typed from being taken for one of a study's.
    const std::string name = entry.name.toStdString();
    return RankedLadder{name, entry.ladder}.title().text() == name ? name : name + ' ';
}

} // namespace

void ActiveAnswer::takeSaved(std::shared_ptr<const Answer> answer, const DocumentState& state) {
    saved_ = std::move(answer);
    savedFor_ = state;
}

void ActiveAnswer::dropOutdated() {
    if (document_.state().recording != savedFor_.recording || document_.state().away != savedFor_.away) {
        takeSaved(nullptr, {});
    }
}

const Answer* ActiveAnswer::saved() const {
    const DocumentState& state = document_.state();
    return saved_ && state.studiesLike(savedFor_) && state.settings.estimator == saved_->estimator ? saved_.get()
                                                                                                   : nullptr;
}

std::optional<Answer> ActiveAnswer::answer() const {
    if (auto fresh = measured()) {
        return fresh;
    }
    const auto& recommended = document_.recommended();
    const auto active = analysis_.ladder(document_.selection().active);
    // Before the pulses are analysed, the recommended ladder is not yet listed.
    const bool isActive = saved() != nullptr && (active ? active->ladder == saved()->ladder()
                                                        : recommended && recommended->ladder == saved()->ladder());
    return isActive ? std::optional(*saved()) : std::nullopt;
}

std::optional<Answer> ActiveAnswer::measured() const {
    const StudySettings& settings = document_.state().settings;
    const auto rankOf = [&](const LadderEntry& entry) -> std::optional<RankedLadder> {
        const LadderTrials* trials = analysis_.trials(entry);
        if (trials == nullptr || !trials->intervals) {
            return std::nullopt;
        }
        return rankedLadderOf(rankNameOf(entry, document_.recommendedIsCurrent()), trials->chosen,
                              (*trials->intervals)[settings.target], settings.target);
    };
    const auto active = analysis_.ladder(document_.selection().active);
    const auto design = active && analysis_.basisIsCurrent() ? rankOf(*active) : std::nullopt;
    const ActiveLadderDetails* details = analysis_.activeDetails();
    if (!design || details == nullptr || (boards_.hasFrontEnd() && boards_.study() == nullptr)) {
        return std::nullopt;
    }
    Answer answer = answerOf(analysis_.basis()->setup, *design, *settings.estimator, settings.target,
                             details->breakdown, boards_.study());
    answer.timing = details->timing;
    std::vector<LadderEntry> listed = analysis_.ladders();
    // Of ladders with the same levels, the first gives the name.
    std::ranges::stable_partition(listed, [](const LadderEntry& entry) { return entry.id == recommendedLadderId; });
    for (const LadderEntry& entry : listed) {
        if (const auto rank = rankOf(entry)) {
            answer.rank(*rank);
        }
    }
    if (const LadderTrials* constant = analysis_.constantTrials();
        constant != nullptr && constant->intervals && kindOf(settings.target).isSize()) {
        answer.rank(rankedLadderOf(std::string(LadderLabel::none().name), constant->chosen,
                                   (*constant->intervals)[settings.target], settings.target));
    }
    const auto study = recommendation_.study();
    const std::vector<RankedLadder> fromProject = saved() != nullptr ? saved()->ranking : std::vector<RankedLadder>();
    for (const RankedLadder& entry : study ? rankedLaddersOf(*study, *settings.estimator) : fromProject) {
        // Of what a project brought along, the user's own ladders may have moved or gone since.
        if (std::ranges::count(ladderKinds(), entry.name, &LadderKind::name) > 0) {
            answer.rank(entry);
        }
    }
    return answer;
}

} // namespace mvt::ui
