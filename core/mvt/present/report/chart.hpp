#pragma once

#include "mvt/base/message.hpp"
#include "mvt/base/statistics.hpp"

#include <cstdint>

namespace mvt {

/// A plot for a report. Its values are in the units that its labels name.
struct Chart {
    enum class Mark : std::uint8_t { Line, Dots, Area };
    enum class Ink : std::uint8_t { Grey, Black, Blue, Orange };

    struct Series {
        /// A series without a name is left out of the legend.
        Message name;
        Mark mark;
        Ink ink;
        /// NaN breaks a line.
        std::vector<double> x;
        std::vector<double> y;
    };

    Message caption;
    Message xLabel;
    Message yLabel;
    std::vector<Series> series;
    /// A chart with rows has these names, from the top down, in place of a vertical scale. Row n lies at y = -n.
    std::vector<Message> rows;

    /// Adds an area whose outline follows the bins. Their positions are divided by `unit`.
    void addHistogram(Message name, Ink ink, const Histogram& histogram, double unit);
};

inline constexpr int chartWidth = 720;
inline constexpr int chartHeight = 280;

/// Returns one SVG element, of the plain kind that both browsers and Qt draw.
[[nodiscard]] std::string svgOf(const Chart& chart, const Translator& translator);

/// Returns valid UTF-8 that stays text in HTML and XML, in an element or an attribute.
[[nodiscard]] std::string markupText(std::string_view text);

} // namespace mvt
