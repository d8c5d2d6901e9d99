#pragma once

#include <QWidget>

#include <functional>

class QLabel;
class QPushButton;

namespace mvt::ui {

/// Stands in an empty view: it says why there is nothing to show, above a button that fills the view.
class OfferBox : public QWidget {
    Q_OBJECT

public:
    struct Offer {
        QString text;
        std::function<void()> act;
    };

    /// The label has this name, and the button the same followed by "Offer".
    explicit OfferBox(const QString& name);

    /// An offer without a text shows no button.
    void showReason(const QString& reason, Offer offer = {});

private:
    QLabel* reason_;
    QPushButton* button_;
    std::function<void()> act_;
};

} // namespace mvt::ui
