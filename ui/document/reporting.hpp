#pragma once

#include "ui/document/active_answer.hpp"

namespace mvt::ui {

/// Writes the report of the document in the background, in the window's language.
class Reporting : public QObject {
    Q_OBJECT
public:
    Reporting(Document& document, JobRunner& jobs, Analysis& analysis, Recommendation& recommendation,
              const ActiveAnswer& answers)
        : document_(document), jobs_(jobs), analysis_(analysis), recommendation_(recommendation), answers_(answers) {}

    /// Writes HTML or PDF, by the name's ending. It takes the study that Recommend ran, if the active ladder is in
    /// that. Otherwise it runs one, with the active ladder as the current one.
    void write(const QString& path);

signals:
    void written(const QString& path);

private:
    Document& document_;
    JobRunner& jobs_;
    Analysis& analysis_;
    Recommendation& recommendation_;
    const ActiveAnswer& answers_;
};

} // namespace mvt::ui
