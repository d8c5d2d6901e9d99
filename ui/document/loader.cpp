#include "ui/document/loader.hpp"

#include "ui/text.hpp"

#include "mvt/simulate/simulator.hpp"
#include "mvt/study/partner_recording.hpp"

#include <QDeadlineTimer>

namespace mvt::ui {
namespace {

bool leavesQuestions(const DataSet& data) {
    const ChannelInfo& channel = data.channel();
    // A native file in counts was left so by choice.
    const bool scaleUnknown =
        channel.unitBasis == UnitBasis::Missing || (channel.unit == Unit::Count && data.format() != "hdf5");
    return !channel.interval || scaleUnknown || channel.layoutGuessed;
}

/// Levels typed for the old data would mislead on the new. Undo brings them back.
void changeSource(DocumentState& state, OpenData source) {
    const double leastAnswered = state.settings.design.leastAnswered;
    state.settings = {.window = {NamedWindow::Photopeak, state.settings.window.axis},
                      .thresholds = state.settings.thresholds,
                      .target = state.settings.target,
                      .reference = state.settings.reference,
                      .estimator = state.settings.estimator,
                      .tdcStep = state.settings.tdcStep,
                      .hardware = state.settings.hardware};
    state.settings.design.leastAnswered = leastAnswered;
    state.energy.clear();
    state.board.reset();
    static_cast<OpenData&>(state) = std::move(source);
}

} // namespace

void Loader::openFiles(const QStringList& paths, const ReadOptions& options) {
    std::vector<std::filesystem::path> files(paths.size());
    std::ranges::transform(paths, files.begin(), toPath);
    const auto readHeaders = [files, options](JobRunner::Job& job) -> std::optional<DataSet> {
        try {
            return DataSet(files, options, job.progress);
        } catch (const LayoutNeeded&) {
            return std::nullopt;
        }
    };
    jobs_.start(Lane::Load, readHeaders, [=, this](const std::optional<DataSet>& data) {
        if (asking_ && (!data || leavesQuestions(*data))) {
            emit answersNeeded(paths, data);
        } else if (data) {
            openData(*data);
        } else {
            // Fails as before, this time in view of the user.
            load({}, [=] { return DataSet(files, options); }, {});
        }
    });
}

void Loader::reviewImport() {
    const DataSet& data = document_.state().recording->scan.data;
    QStringList paths;
    for (const std::filesystem::path& path : data.files()) {
        paths << fromPath(path);
    }
    emit answersNeeded(paths, data);
}

void Loader::openData(const DataSet& data) {
    const auto withInterval = [data] {
        data.requireInterval();
        return data;
    };
    load(tr("Open %1").arg(fromUtf8(data.title())), withInterval, {.familyRule = FamilyRule::Automatic}, true);
}

void Loader::openDemo() { load(tr("Open the demo"), demoData, {.familyRule = FamilyRule::Automatic}, true); }

void Loader::typePulse() {
    jobs_.drop(Lane::Load);
    const auto type = [](DocumentState& state) { changeSource(state, {.typed = examplePulse()}); };
    if (!document_.state().typed) {
        document_.edit(tr("Type a pulse"), type, LadderSelection().active);
        emit opened();
    }
}

void Loader::setFamily(const PulseFamily& family, FamilyRule rule) {
    const DocumentState before = document_.state();
    const QString title = tr("Change pulse family");
    if (before.typed) {
        document_.edit(title, [&](DocumentState& state) {
            state.typed->pulse = similarPulse(overridden(state.typed->pulse, state.settings.pulse), family);
            keepWhatSuits(state.settings, family);
        });
        return;
    }
    const auto refit = [before, &family, rule](JobRunner::Job& job) {
        const Scan& scan = before.recording->scan;
        const auto recording = loadRecording(
            scan.data,
            {.polarity = scan.polarity, .family = &family, .gate = before.recording->typedGate(), .familyRule = rule},
            job.progress);
        const auto& partner = before.partner;
        return std::pair(recording, partner ? loadPartner(*recording, partner->scan.data.channel().name,
                                                          partner->scan.polarity, job.progress)
                                            : nullptr);
    };
    jobs_.start(Lane::Load, refit, [this, title, old = before.recording](const auto& refitted) {
        if (document_.state().recording == old) {
            document_.edit(title, [&](DocumentState& state) {
                std::tie(state.recording, state.partner) = refitted;
                keepWhatSuits(state.settings, state.family());
            });
        }
    });
}

void Loader::setGate(const std::optional<Gate>& gate) {
    const auto recording = document_.state().recording;
    if (recording->typedGate() == gate) {
        jobs_.drop(Lane::Gate);
        return;
    }
    const auto measure = [recording, gate](JobRunner::Job& job) {
        auto gated = withGate(*recording, gate, job.progress);
        job.progress.throwIfCancelled();
        return gated;
    };
    jobs_.start(Lane::Gate, measure, [this, recording](const std::shared_ptr<const Recording>& gated) {
        if (document_.state().recording == recording) {
            document_.edit(tr("Change gate"), [&](DocumentState& state) { state.recording = gated; });
        }
    });
}

void Loader::setChannel(const QString& name) {
    const DataSet data = document_.state().recording->scan.data;
    load(
        tr("Change channel"), [data, name] { return data.withChannel(name.toStdString()); },
        document_.state().recording->withSameChoice({document_.state().polarity}));
}

void Loader::setPolarity(std::optional<Polarity> polarity) {
    const Recording& recording = *document_.state().recording;
    load(
        tr("Change polarity"), [data = recording.scan.data] { return data; },
        recording.withSameChoice({.polarity = polarity, .gate = recording.typedGate()}));
}

void Loader::setPartner(const QString& channel) {
    const auto store = [this](const std::shared_ptr<const Recording>& partner) {
        document_.edit(tr("Change pair"), [&](DocumentState& state) { state.partner = partner; });
    };
    if (channel.isEmpty()) {
        store(nullptr);
        return;
    }
    const auto recording = document_.state().recording;
    const auto scan = [recording, channel, polarity = document_.state().polarity](JobRunner::Job& job) {
        return loadPartner(*recording, channel.toStdString(), polarity, job.progress);
    };
    jobs_.start(Lane::Load, scan, [this, recording, store](const std::shared_ptr<const Recording>& partner) {
        if (document_.state().recording == recording) {
            store(partner);
        }
    });
}

void Loader::load(const QString& title, const std::function<DataSet()>& open, const ScanOptions& options, bool isNew) {
    const auto show = [this](const LoadPreview& preview) { emit previewed(preview); };
    const auto scan = [open, options, show](JobRunner::Job& job) {
        ScanOptions watched = options;
        // A load that ends within a blink shows nothing, and a fast one no more than the eye can follow.
        watched.onPartial = [&, next = QDeadlineTimer(40)](const Scan& partial) mutable {
            if (const auto preview = next.hasExpired() ? previewOf(partial) : std::nullopt) {
                job.post([show, preview] { show(*preview); });
                next.setRemainingTime(100);
            }
        };
        OpenData data = mvt::openData(open(), watched, job.progress);
        job.progress.throwIfCancelled();
        return data;
    };
    jobs_.start(Lane::Load, scan, [this, title, isNew](const OpenData& data) {
        document_.edit(
            title, [&](DocumentState& state) { changeSource(state, data); }, LadderSelection().active);
        if (isNew) {
            emit opened();
        }
        emit loaded(translated(data.recording->scan.data.warnings()));
    });
}

} // namespace mvt::ui
