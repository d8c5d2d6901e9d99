#pragma once

#include "ui/document/document.hpp"

#include <QTimer>

#include <future>

namespace mvt::ui {

/// Notices when the files of the open data are written to, moved or deleted. It polls, since the system's own
/// notices do not reach a network drive, and would need a handle for each of thousands of files.
class DataWatch : public QObject {
    Q_OBJECT
public:
    enum class Finding : std::uint8_t { Unchanged, Changed, Missing };

    explicit DataWatch(Document& document);

    [[nodiscard]] Finding finding() const { return finding_; }

signals:
    void changed();

private:
    void poll();
    void settle(Finding finding);

    Document& document_;
    QTimer timer_;
    std::shared_ptr<const std::vector<DataFile>> watched_;
    std::shared_ptr<const std::vector<DataFile>> lookedAt_;
    std::future<Finding> look_;
    Finding finding_ = Finding::Unchanged;
};

} // namespace mvt::ui
