#include "mvt/present/report/chart.hpp"

#include "mvt/io/text/text_encoding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace mvt {
namespace {

constexpr double frameLeft = 70;
constexpr double frameRight = chartWidth - 24;
constexpr double frameTop = 30;
constexpr double frameBottom = chartHeight - 46;

std::string_view inkColour(Chart::Ink ink) {
    constexpr std::array<std::string_view, 4> colours{"#808890", "#101010", "#0072b2", "#d55e00"};
    return colours.at(static_cast<std::size_t>(ink));
}

/// From values to pixels, over a range that ends on round ticks.
class ChartAxis {
public:
    ChartAxis(const Chart& chart, std::vector<double> Chart::Series::*coordinate, double from, double to)
        : from_(from), to_(to) {
        for (const Chart::Series& series : chart.series) {
            for (const double value : finiteValues(series.*coordinate)) {
                low_ = std::min(low_, value);
                high_ = std::max(high_, value);
            }
        }
        if (!(high_ > low_)) {
            low_ = std::isfinite(low_) ? low_ - 1 : 0;
            high_ = low_ + 2;
        }
        const double rough = (high_ - low_) / (to > from ? 14 : 8);
        const double decade = std::pow(10.0, std::floor(std::log10(rough)));
        constexpr std::array<double, 5> multiples{1, 2, 5, 10, 20};
        step_ = decade * *std::ranges::lower_bound(multiples, rough / decade);
    }

    [[nodiscard]] double pixel(double value) const { return from_ + (to_ - from_) * (value - low_) / (high_ - low_); }

    [[nodiscard]] std::vector<double> ticks() const {
        std::vector<double> values;
        const double first = std::ceil(low_ / step_);
        for (int tick = 0; tick < 30 && (first + tick) * step_ <= high_; ++tick) {
            values.push_back((first + tick) * step_ + 0.0);
        }
        return values;
    }

private:
    double from_;
    double to_;
    double low_ = infinity;
    double high_ = -infinity;
    double step_ = 1;
};

std::string svgText(double x, double y, std::string_view anchor, std::string_view text) {
    return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}">{}</text>)", x, y, anchor, markupText(text));
}

std::string svgGrid(const ChartAxis& across, const ChartAxis& up, bool withScale) {
    std::string lines;
    std::string labels;
    for (const double tick : across.ticks()) {
        lines += fmt::format("M{:.1f} {}V{}", across.pixel(tick), frameTop - 4, frameBottom);
        labels += svgText(across.pixel(tick), frameBottom + 17, "middle", fmt::format("{:g}", tick));
    }
    for (const double tick : withScale ? up.ticks() : std::vector<double>()) {
        lines += fmt::format("M{} {:.1f}H{}", frameLeft, up.pixel(tick), frameRight);
        labels += svgText(frameLeft - 7, up.pixel(tick) + 4, "end", fmt::format("{:g}", tick));
    }
    return fmt::format(R"(<path d="{}" stroke="#e4e6e9" fill="none"/>)"
                       R"(<path d="M{} {}V{}H{}" stroke="#555" fill="none"/>{})",
                       lines, frameLeft, frameTop - 4, frameBottom, frameRight, labels);
}

std::string svgSeries(const Chart::Series& series, const ChartAxis& across, const ChartAxis& up) {
    const std::string_view colour = inkColour(series.ink);
    std::string drawn;
    bool joined = false;
    for (std::size_t i = 0; i < series.x.size(); ++i) {
        const double x = across.pixel(series.x[i]);
        const double y = up.pixel(series.y[i]);
        const bool present = std::isfinite(x + y);
        if (present && series.mark == Chart::Mark::Dots) {
            drawn += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="3" fill="{}"/>)", x, y, colour);
        } else if (present) {
            drawn += fmt::format("{}{:.1f} {:.1f}", joined ? 'L' : 'M', x, y);
        }
        joined = present;
    }
    return series.mark == Chart::Mark::Dots
               ? drawn
               : fmt::format(R"(<path d="{}" stroke="{}" stroke-linejoin="round" fill="{}" fill-opacity="0.35"/>)",
                             drawn, colour, series.mark == Chart::Mark::Area ? colour : "none");
}

std::string svgLegend(const Chart& chart, const Translator& translator) {
    std::string legend;
    double x = frameLeft;
    for (const Chart::Series& series : chart.series) {
        if (const std::string name = series.name.translatedBy(translator); !name.empty()) {
            const int height = series.mark == Chart::Mark::Line ? 2 : 8;
            legend += fmt::format(R"(<rect x="{:.0f}" y="{}" width="{}" height="{}" rx="{}" fill="{}"/>)", x,
                                  11 - height / 2, series.mark == Chart::Mark::Dots ? 8 : 12, height,
                                  series.mark == Chart::Mark::Dots ? 4 : 0, inkColour(series.ink)) +
                      svgText(x + 17, 15, "start", name);
            // A byte of UTF-8 is about as wide as a Latin letter, or narrower.
            x += 34 + 6.6 * static_cast<double>(name.size());
        }
    }
    return legend;
}

} // namespace

void Chart::addHistogram(Message name, Ink ink, const Histogram& histogram, double unit) {
    Series outline{std::move(name), Mark::Area, ink};
    for (std::size_t edge = 0; edge <= histogram.counts.size(); ++edge) {
        outline.x.insert(outline.x.end(), 2, (histogram.low + static_cast<double>(edge) * histogram.binWidth) / unit);
        outline.y.push_back(edge > 0 ? histogram.counts[edge - 1] : 0);
        outline.y.push_back(edge < histogram.counts.size() ? histogram.counts[edge] : 0);
    }
    series.push_back(std::move(outline));
}

std::string svgOf(const Chart& chart, const Translator& translator) {
    const ChartAxis across(chart, &Chart::Series::x, frameLeft, frameRight);
    const ChartAxis up(chart, &Chart::Series::y, frameBottom, frameTop);
    std::string drawn = svgGrid(across, up, chart.rows.empty());
    for (std::size_t row = 0; row < chart.rows.size(); ++row) {
        drawn += svgText(frameLeft + 6, up.pixel(-static_cast<double>(row)) - 6, "start",
                         chart.rows[row].translatedBy(translator));
    }
    for (const Chart::Series& series : chart.series) {
        drawn += svgSeries(series, across, up);
    }
    drawn += svgText((frameLeft + frameRight) / 2, chartHeight - 8, "middle", chart.xLabel.translatedBy(translator)) +
             fmt::format(R"svg(<g transform="rotate(-90)">{}</g>)svg",
                         svgText(-(frameTop + frameBottom) / 2, 16, "middle", chart.yLabel.translatedBy(translator)));
    return fmt::format(R"(<svg viewBox="0 0 {} {}" role="img" aria-label="{}" font-family="sans-serif" )"
                       R"(font-size="12" fill="#222">{}{}</svg>)",
                       chartWidth, chartHeight, markupText(chart.caption.translatedBy(translator)), drawn,
                       svgLegend(chart, translator));
}

std::string markupText(std::string_view text) {
    std::string safe;
    for (const char letter : toUtf8(text)) {
        if (std::string_view("&<>\"'").find(letter) != std::string_view::npos) {
            safe += fmt::format("&#{};", static_cast<int>(letter));
        } else {
            safe += static_cast<unsigned char>(letter) < ' ' && letter != '\n' ? ' ' : letter;
        }
    }
    return safe;
}

} // namespace mvt
