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
        /// Links refer to the section by this name.
        std::string_view name;
        Message heading;
        std::vector<Block> blocks;
    };

    Message title;
    /// The banner stands under the title, and is empty if there is nothing to warn of.
    Message banner;
    std::vector<Section> sections;
};

struct HtmlOptions {
    Translator translator;
    std::string language = "en";
    /// Gives what stands in the page for a chart's SVG. Without it, the SVG itself does.
    std::function<std::string(const std::string& svg)> placeChart;
};

/// Returns one page that needs no other file, and runs no script.
[[nodiscard]] std::string htmlOf(const Report& report, const HtmlOptions& options = {});

} // namespace mvt
