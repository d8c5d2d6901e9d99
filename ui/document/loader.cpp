#include "ui/document/loader.hpp"

#include "ui/text.hpp"

#include "mvt/simulate/simulator.hpp"

namespace mvt::ui {
namespace {

bool leavesQuestions(const DataSet& data) {
    const ChannelInfo& channel = data.channel();
    // A native file in counts was left so by choice.
    const bool scaleUnknown =
        channel.unitBasis == UnitBasis::Missing || (channel.unit == Unit::Count && data.format() != "hdf5");
    return !channel.interval || scaleUnknown;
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
            load(
                {}, [=] { return DataSet(files, options); }, std::nullopt);
        }
    });
}

void Loader::openData(const DataSet& data) {
    const auto withInterval = [data] {
        data.requireInterval();
        return data;
    };
    load(tr("Open %1").arg(fromUtf8(data.title())), withInterval, std::nullopt);
}

void Loader::openDemo() { load(tr("Open the demo"), demoData, std::nullopt); }

void Loader::setChannel(const QString& name) {
    const DataSet data = document_.state().recording->scan.data;
    load(
        tr("Change channel"), [data, name] { return data.withChannel(name.toStdString()); },
        document_.state().polarity);
}

void Loader::setPolarity(std::optional<Polarity> polarity) {
    load(
        tr("Change polarity"), [data = document_.state().recording->scan.data] { return data; }, polarity);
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
        return std::make_shared<const Recording>(loadRecording(recording->scan.data.withChannel(channel.toStdString()),
                                                               {.polarity = polarity}, job.progress));
    };
    jobs_.start(Lane::Load, scan, [this, recording, store](const std::shared_ptr<const Recording>& partner) {
        if (document_.state().recording == recording) {
            store(partner);
        }
    });
}

void Loader::load(const QString& title, const std::function<DataSet()>& open, std::optional<Polarity> polarity) {
    const auto scan = [open, polarity](JobRunner::Job& job) {
        auto recording = std::make_shared<const Recording>(loadRecording(open(), {.polarity = polarity}, job.progress));
        job.progress.throwIfCancelled();
        return recording;
    };
    jobs_.start(Lane::Load, scan, [this, title, polarity](const std::shared_ptr<const Recording>& recording) {
        QStringList warnings;
        for (const FileWarning& warning : recording->scan.data.warnings()) {
            warnings << fromUtf8(warning.source) + ": " + translated(warning.message);
        }
        document_.edit(
            title,
            [&](DocumentState& state) {
                // Levels typed for the old data would mislead on the new. Undo brings them back.
                state.settings = {.thresholds = state.settings.thresholds,
                                  .target = state.settings.target,
                                  .estimator = state.settings.estimator,
                                  .tdcStep = state.settings.tdcStep};
                state.partner = nullptr;
                state.recording = recording;
                state.polarity = polarity;
            },
            LadderSelection().active);
        emit loaded(warnings);
    });
}

} // namespace mvt::ui
