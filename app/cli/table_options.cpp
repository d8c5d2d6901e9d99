#include "table_options.hpp"

#include "mvt/hardware/profile_files.hpp"

namespace mvt::cli {

std::vector<Option> BoardTableOptions::options() {
    return {{"TABLE", &table, "A crossing table with a row per event, or a hit list with a row per edge", true},
            {"--time-unit", &timeUnit, "Of times whose headings state none: ns, ps, or a TDC step such as 90ps"},
            {"--map", &map, "For a hit list: a table of each TDC channel's input and threshold"},
            {"--channel", &channel, "Read only this channel's events, or take a table without channels for it"}};
}

TableOptions BoardTableOptions::reading() const {
    return {timeUnit ? std::optional(withErrorSource("--time-unit", [&] { return parseTimeUnit(*timeUnit); }))
                     : std::nullopt,
            map, channel};
}

void BoardTableOptions::warnOf(const std::vector<Message>& warnings) const {
    for (const Message& warning : warnings) {
        warn(Message("%1: %2", table, warning));
    }
}

std::optional<FrontEndSpec> frontEndOption(const std::optional<std::string>& text, Unit signal) {
    return text ? std::optional(withErrorSource("--front-end", [&] { return findFrontEnd(*text, signal); }))
                : std::nullopt;
}

} // namespace mvt::cli
