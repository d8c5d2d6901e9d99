#include "mvt/present/report/report.hpp"

#include "mvt/hardware/formats/mustache.hpp"
#include "mvt/pulse/parameter_words.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace mvt {
namespace {

struct BlockWriter {
    const HtmlOptions& options;

    [[nodiscard]] std::string text(const Message& message) const {
        return markupText(message.translatedBy(options.translator));
    }

    std::string operator()(const Message& paragraph) const { return "<p>" + text(paragraph) + "</p>"; }
    std::string operator()(const Report::Lead& lead) const { return "<p class=\"lead\">" + text(lead.text) + "</p>"; }
    std::string operator()(const Report::Code& code) const { return "<pre>" + markupText(code.text) + "</pre>"; }

    std::string operator()(const Report::Bullets& bullets) const {
        std::string items;
        for (const Message& item : bullets.items) {
            items += "<li>" + text(item) + "</li>\n";
        }
        return "<ul>\n" + items + "</ul>";
    }

    std::string operator()(const TextTable& table) const {
        std::string rows;
        for (const std::vector<Message>& cells : table.rows) {
            rows += "<tr>";
            for (std::size_t column = 0; column < cells.size(); ++column) {
                rows += fmt::format(R"(<{0} align="{1}">{2}</{0}>)", &cells == table.rows.data() ? "th" : "td",
                                    column < table.nameColumns ? "left" : "right", withSubscripts(text(cells[column])));
            }
            rows += "</tr>\n";
        }
        return fmt::format("<h3>{}</h3>\n<div class=\"wide\"><table>\n{}</table></div>", text(table.title), rows);
    }

    std::string operator()(const Chart& chart) const {
        const std::string svg = svgOf(chart, options.translator);
        return fmt::format("<h3>{}</h3>\n<div class=\"chart\">{}</div>", text(chart.caption),
                           options.placeChart ? options.placeChart(svg) : svg);
    }
};

} // namespace

std::string htmlOf(const Report& report, const HtmlOptions& options) {
    const BlockWriter writer{options};
    nlohmann::json page{{"language", markupText(options.language)},
                        {"title", writer.text(report.title)},
                        {"has_banner", !report.banner.empty()},
                        {"banner", writer.text(report.banner)},
                        {"sections", nlohmann::json::array()}};
    for (const Report::Section& section : report.sections) {
        std::string content;
        for (const Report::Block& block : section.blocks) {
            content += std::visit(writer, block) + '\n';
        }
        page["sections"].push_back(
            {{"name", section.name}, {"heading", writer.text(section.heading)}, {"content", content}});
    }
    return fillShippedTemplate("report.html", page);
}

} // namespace mvt
