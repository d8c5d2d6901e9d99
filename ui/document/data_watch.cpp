#include "ui/document/data_watch.hpp"

namespace mvt::ui {
namespace {

DataWatch::Finding lookAt(const std::shared_ptr<const std::vector<DataFile>>& files) {
    if (!missingFiles(*files).empty()) {
        return DataWatch::Finding::Missing;
    }
    return std::ranges::any_of(*files, &DataFile::wasWrittenSince) ? DataWatch::Finding::Changed
                                                                   : DataWatch::Finding::Unchanged;
}

} // namespace

DataWatch::DataWatch(Document& document) : document_(document) {
    connect(&timer_, &QTimer::timeout, this, &DataWatch::poll);
    connect(&document, &Document::edited, this, [this] {
        if (std::exchange(watched_, document_.state().files) != watched_) {
            settle(Finding::Unchanged);
        }
    });
    timer_.start(1500);
}

void DataWatch::poll() {
    if (look_.valid()) {
        if (look_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            return;
        }
        if (const Finding found = look_.get(); lookedAt_ == watched_) {
            settle(found);
        }
    }
    lookedAt_ = watched_;
    if (watched_ && !watched_->empty()) {
        look_ = std::async(std::launch::async, lookAt, watched_);
    }
}

void DataWatch::settle(Finding finding) {
    if (std::exchange(finding_, finding) != finding) {
        emit changed();
    }
}

} // namespace mvt::ui
