#pragma once

#include "ui/document/active_answer.hpp"
#include "ui/document/analysis.hpp"
#include "ui/document/array_survey.hpp"
#include "ui/document/board_results.hpp"
#include "ui/document/data_watch.hpp"
#include "ui/document/loader.hpp"
#include "ui/document/on_demand_results.hpp"
#include "ui/document/optimisation.hpp"
#include "ui/document/recommendation.hpp"
#include "ui/document/recovery.hpp"
#include "ui/document/reporting.hpp"

namespace mvt::ui {

/// The document and all that works on it. It must outlive the window that shows it.
struct Workspace {
    Workspace() {
        QObject::connect(&store, &ProjectStore::aboutToOpen, &optimisation, &Optimisation::abandon);
        QObject::connect(&document, &Document::edited, &document, [this] { answers.dropOutdated(); });
    }

    Document document;
    JobRunner jobs;
    Loader loader{document, jobs};
    Analysis analysis{document, jobs};
    Optimisation optimisation{document, jobs, analysis};
    Recommendation recommendation{document, jobs, analysis};
    OnDemandResults onDemand{document, jobs, analysis};
    BoardResults boards{document, jobs, analysis};
    ActiveAnswer answers{document, analysis, recommendation, boards};
    ArraySurvey survey{document, jobs};
    Reporting reporting{document, jobs, analysis, recommendation, answers};
    ProjectStore store{document, jobs, answers};
    Recovery recovery{document, store};
    DataWatch watch{document};
};

} // namespace mvt::ui
