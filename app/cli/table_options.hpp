#pragma once

#include "shared_options.hpp"

#include "mvt/io/crossings/event_source.hpp"

namespace mvt::cli {

/// A board's table, and how to read it.
struct BoardTableOptions {
    std::string table;
    std::optional<std::string> timeUnit;
    std::optional<std::string> map;
    std::string channel;

    [[nodiscard]] std::vector<Option> options();
    [[nodiscard]] TableOptions reading() const;
    /// Warnings name the table.
    void warnOf(const std::vector<Message>& warnings) const;
};

/// Reads --front-end, if it was given.
[[nodiscard]] std::optional<FrontEndSpec> frontEndOption(const std::optional<std::string>& text, Unit signal);

} // namespace mvt::cli
