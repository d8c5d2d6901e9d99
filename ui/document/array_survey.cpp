#include "ui/document/array_survey.hpp"

#include "ui/text.hpp"

#include <QTemporaryDir>

namespace mvt::ui {

ArraySurvey::ArraySurvey(Document& document, JobRunner& jobs) : document_(document), jobs_(jobs) {
    connect(&document, &Document::replaced, this, [this] {
        jobs_.drop(Lane::Array);
        array_ = {};
        results_ = {};
        emit changed();
    });
}

void ArraySurvey::start(const LadderKind& criterion) {
    const DocumentState state = document_.state();
    if (!state.recording || running()) {
        return;
    }
    if (!folder_) {
        folder_ = std::make_shared<QTemporaryDir>();
    }
    const auto begin = [this](const ArrayJob& job) {
        array_ = job.array;
        settings_ = job.settings;
        results_ = {.title = array_.title, .unit = document_.signalUnit(), .target = settings_.target};
        for (const ArrayChannel& channel : array_.channels) {
            results_.channels.push_back({.name = channel.name});
        }
        emit changed();
    };
    const auto show = [this](std::size_t position, const ChannelResult& result) {
        results_.channels.at(position) = result;
        emit changed();
    };
    const auto work = [=, kind = &criterion, folder = folder_](JobRunner::Job& job) {
        const ScanOptions reading{.polarity = state.polarity, .gate = state.recording->typedGate()};
        // Settings that name this family's parameters bind every channel to it.
        ArrayJob study{.array = arrayOf(state.recording->scan.data),
                       .settings = state.settings,
                       .scan = suitsATemplate(state.settings) ? state.recording->withSameChoice(reading)
                                                              : state.recording->partnerOptions(reading),
                       .criterion = kind,
                       .folder = folder->isValid() ? std::optional(toPath(folder->path())) : std::nullopt};
        if (state.settings.hardware) {
            study.array.wire(*state.settings.hardware);
        }
        job.post([begin, study] { begin(study); });
        return studyArray(study, job.progress, [&](std::size_t position, const ChannelResult& result) {
            job.post([show, position, result] { show(position, result); });
        });
    };
    jobs_.start(Lane::Array, work, [this](ArrayResults results) {
        results_ = std::move(results);
        emit changed();
    });
}

} // namespace mvt::ui
