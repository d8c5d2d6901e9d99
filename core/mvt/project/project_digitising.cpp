#include "mvt/project/project_digitising.hpp"

#include "mvt/characterise/orientation.hpp"

namespace mvt {

DataSet channelForProject(const DataSet& data, const Project& project) {
    const std::string& own = project.data.reading.channel;
    const bool takesOwn = data.options().channel.empty() && std::ranges::count(data.channelNames(), own) > 0;
    DataSet chosen = takesOwn ? data.withChannel(own) : data;
    if (const Unit unit = chosen.channel().unit; unit != project.data.unit) {
        throw Error(Message("Its ladder is in %1, but the data is in %2.", symbol(project.data.unit), symbol(unit)),
                    Message("Read the data as it was read for the project."));
    }
    return chosen;
}

DigitiseJob DigitiseChoices::jobFor(const DataSet& data, Ladder ladder, const std::optional<StoredSetup>& setup) const {
    return {.polarity = polarity ? *polarity : detectPolarity(data),
            .ladder = std::move(ladder),
            .frontEnd = {.fall = firstFall || hysteresis ? FallRule::First : FallRule::Latest,
                         .hysteresis = hysteresis.value_or(0),
                         .tdcStep = tdcStep.value_or(setup ? setup->frontEnd.tdcStep : 0)},
            .boards = frontEnd.value_or(FrontEndSpec()),
            .typicalHeight = setup ? std::optional(setup->point.pulse.height().value) : std::nullopt,
            .seed = seed};
}

std::optional<Message> DigitiseChoices::idealBoardWarning(const std::optional<StoredSetup>& setup) const {
    if (frontEnd || !setup || setup->boards.isIdeal()) {
        return std::nullopt;
    }
    return Message("The project has a front end, but the table is of ideal comparators. Give --front-end to "
                   "emulate a board.");
}

} // namespace mvt
