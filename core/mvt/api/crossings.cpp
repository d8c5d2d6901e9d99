#include "mvt/api/contents.hpp"
#include "mvt/api/controlled.hpp"
#include "mvt/api/options.hpp"
#include "mvt/project/project_digitising.hpp"

namespace mvt::api {
namespace {

void appendEvent(Crossings& crossings, std::span<const CrossingPair> edges) {
    for (const CrossingPair& pair : edges) {
        crossings.rises.push_back(pair.rise);
        crossings.falls.push_back(pair.fall);
    }
    ++crossings.events;
}

void requirePositive(const char* flag, std::optional<double> value) {
    if (value && !(*value > 0 && std::isfinite(*value))) {
        throw Error(Message("\"%1\" is not allowed.", formatNumber(*value)), Message("Give a positive value."), flag);
    }
}

/// Events of several channels in one matrix could not be told apart.
void requireOneChannel(const EventBlock& block, std::optional<std::string>& channel, const std::string& table) {
    for (const std::string& name : block.channels.names()) {
        if (name != channel.value_or(name)) {
            throw Error(Message("The table has events of several channels."),
                        Message("Name one, such as \"%1\".", name), table);
        }
        channel = name;
    }
}

} // namespace

Crossings Design::digitise(const Pulses& pulses, const DigitiseOptions& options, const Control& control) const {
    const Project& project = contents_->project;
    const DataSet data = channelForProject(pulses.contents_->data, project);
    requirePositive("--tdc-step", options.tdcStep);
    requirePositive("--hysteresis", options.hysteresis);
    return controlled(control, [&](Progress& progress) {
        const DigitiseChoices choices{polarityNamed(options.polarity),
                                      options.firstFall,
                                      options.hysteresis,
                                      options.tdcStep,
                                      frontEndNamed(options.frontEnd, data.channel().unit),
                                      options.seed};
        const DigitiseJob job = choices.jobFor(data, project.ladder(), project.data.setup);
        Crossings crossings{.thresholds = job.ladder.size()};
        if (const auto warning = choices.idealBoardWarning(project.data.setup)) {
            crossings.warnings.push_back(*warning);
        }
        digitiseRecords(
            data, job, [&](const EdgeTimes& edges) { appendEvent(crossings, edges); }, progress);
        return crossings;
    });
}

Crossings Design::readCrossings(const std::filesystem::path& table, const TableReading& reading,
                                const Control& control) const {
    requirePositive("--time-unit", reading.timeUnit);
    return controlled(control, [&](Progress& progress) {
        Crossings crossings{.thresholds = contents_->project.ladder().size()};
        const auto source = openEvents(table, crossings.thresholds, {reading.timeUnit, reading.map, reading.channel});
        std::optional<std::string> channel;
        std::array<EventBlock, blocksReadAtOnce> blocks;
        progress.begin(Message("Reading events"), 0);
        while (const std::size_t filled = source->read(blocks)) {
            progress.throwIfCancelled();
            for (const EventBlock& block : std::span(blocks).first(filled)) {
                requireOneChannel(block, channel, table.string());
                if (!block.origins.empty()) {
                    crossings.origins.resize(crossings.events);
                    crossings.origins.insert(crossings.origins.end(), block.origins.begin(), block.origins.end());
                }
                for (std::size_t event = 0; event < block.size(); ++event) {
                    appendEvent(crossings, block.edgesOf(event));
                }
                progress.advance(block.size());
            }
        }
        crossings.origins.resize(crossings.origins.empty() ? 0 : crossings.events);
        crossings.warnings = source->warnings();
        return crossings;
    });
}

} // namespace mvt::api
