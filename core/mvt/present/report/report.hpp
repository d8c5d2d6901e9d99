#pragma once

#include "mvt/present/figure_tables.hpp"
#include "mvt/present/report/chart.hpp"

#include <variant>

namespace mvt {

/// A document, before it has a language or a format.
struct Report {
    /// A paragraph that stands out.
    struct Lead {
        Message text;
    };
    struct Bullets {
        std::vector<Message> items;
    };
    struct Code {
        std::string text;
    };
    using Block = std::variant<Message, Lead, Bullets, TextTable, Chart, Code>;

    struct Section {
        /// For links.
        std::string_view name;
        Message heading;
        std::vector<Block> blocks;
    };

    Message title;
    /// Under the title; empty if there is nothing to warn of.
    Message banner;
    std::vector<Section> sections;
};

struct HtmlOptions {
    Translator translator;
    std::string language = "en";
    /// Gives what stands in the page for a chart's SVG. If empty, the SVG itself does.
    std::function<std::string(const std::string& svg)> placeChart;
};

/// One page that needs no other file, and runs no script.
[[nodiscard]] std::string htmlOf(const Report& report, const HtmlOptions& options = {});

} // namespace mvt
