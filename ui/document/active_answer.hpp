#pragma once

#include "ui/document/board_results.hpp"
#include "ui/document/recommendation.hpp"

namespace mvt::ui {

/// Gathers the answer for the active ladder from what has been measured, or from the project that was opened.
class ActiveAnswer {
public:
    ActiveAnswer(const Document& document, const Analysis& analysis, const Recommendation& recommendation,
                 const BoardResults& boards)
        : document_(document), analysis_(analysis), recommendation_(recommendation), boards_(boards) {}

    /// There is no answer while a part of it is still being measured.
    [[nodiscard]] std::optional<Answer> answer() const;
    /// Takes the answer that a project brought along, which holds until the state changes. It may be null.
    void takeSaved(std::shared_ptr<const Answer> answer, const DocumentState& state);
    /// Lets go of the saved answer once it no longer holds, and with it of the pulses.
    void dropOutdated();

private:
    [[nodiscard]] std::optional<Answer> measured() const;
    [[nodiscard]] const Answer* saved() const;

    const Document& document_;
    const Analysis& analysis_;
    const Recommendation& recommendation_;
    const BoardResults& boards_;
    std::shared_ptr<const Answer> saved_;
    DocumentState savedFor_;
};

} // namespace mvt::ui
