#include "mvt/io/root/curve.hpp"

#include "mvt/base/units.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <cmath>

namespace mvt::root {
namespace {

/// Axis titles stand in the axes once a graph has been drawn, and until then in its own title, as "name;x;y".
std::string axisTitle(const Object& curve, std::string_view axisName, std::size_t partOfTitle) {
    const Object* frame = curve.has("fHistogram") ? curve.object("fHistogram") : &curve;
    const Object* axis = frame != nullptr ? frame->object(axisName) : nullptr;
    if (axis != nullptr && !axis->text("fTitle").empty()) {
        return toUtf8(axis->text("fTitle"));
    }
    const std::vector<std::string_view> parts = splitAt(curve.text("fTitle"), ';');
    return partOfTitle < parts.size() ? toUtf8(parts[partOfTitle]) : std::string();
}

} // namespace

Curve Curve::from(const Object& object, std::size_t place) {
    Curve curve{.xTitle = axisTitle(object, "fXaxis", 1), .yTitle = axisTitle(object, "fYaxis", 2)};
    if (object.has("fY")) {
        curve.heights = object.numbers("fY");
        curve.positions = object.numbers("fX");
        if (curve.positions.count != curve.heights.count) {
            throw invalidRecord(place);
        }
        return curve;
    }
    const Object* axis = object.object("fXaxis");
    const Numbers cells = object.numbers("fArray");
    if (axis == nullptr || cells.count != axis->count("fNbins") + 2) {
        throw invalidRecord(place);
    }
    curve.isHistogram = true;
    curve.heights = cells.part(1, cells.count - 2);
    curve.lowEdge = axis->number("fXmin");
    curve.highEdge = axis->number("fXmax");
    curve.fills = object.number("fEntries") - cells[0] - cells[cells.count - 1];
    if (const Object* edges = axis->object("fXbins")) {
        curve.positions = edges->numbers("fArray");
    }
    if (curve.positions.count != 0 && curve.positions.count != curve.heights.count + 1) {
        throw invalidRecord(place);
    }
    return curve;
}

std::vector<double> Curve::xValues() const {
    if (!isHistogram) {
        return positions.values();
    }
    requireRecordsWithinLimits(1, heights.count);
    std::vector<double> centres(heights.count);
    const double width = (highEdge - lowEdge) / static_cast<double>(heights.count);
    for (std::size_t bin = 0; bin < centres.size(); ++bin) {
        centres[bin] = positions.count == 0 ? lowEdge + (static_cast<double>(bin) + 0.5) * width
                                            : (positions[bin] + positions[bin + 1]) / 2;
    }
    return centres;
}

bool Curve::countsEvents() const {
    double sum = 0;
    for (std::size_t bin = 0; isHistogram && bin < heights.count; ++bin) {
        if (heights[bin] < 0 || heights[bin] != std::floor(heights[bin])) {
            return false;
        }
        sum += heights[bin];
    }
    return isHistogram && sum > 0 && sum == fills;
}

bool isCurveClass(std::string_view className, const StreamerInfos& infos) {
    // A profile is a TH1D whose cells hold sums and not heights.
    constexpr std::array<std::string_view, 7> bases{"TGraph", "TH1C", "TH1S", "TH1I", "TH1L", "TH1F", "TH1D"};
    return !infos.derives(className, "TProfile") &&
           std::ranges::any_of(bases, [&](std::string_view base) { return infos.derives(className, base); });
}

} // namespace mvt::root
