#include "mvt/io/crossings/tdc_map.hpp"

#include "mvt/base/error.hpp"
#include "mvt/base/one_of.hpp"
#include "mvt/io/crossings/cell_reader.hpp"
#include "mvt/io/text/text_encoding.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace mvt {
namespace {

struct MapColumns {
    std::optional<std::size_t> board;
    std::optional<std::size_t> channel;
    std::optional<std::size_t> input;
    std::optional<std::size_t> threshold;
    std::optional<std::size_t> edge;
    std::size_t count = 0;

    bool adopt(std::span<const std::string_view> cells) {
        *this = {.count = cells.size()};
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            const std::string name = splitHeading(cells[cell]).name;
            board = namesTdcBoard(name) ? cell : board;
            channel = namesTdcChannel(name) ? cell : channel;
            input = name == "input" ? cell : input;
            threshold = name == "threshold" ? cell : threshold;
            edge = name == "edge" ? cell : edge;
        }
        return channel && input && threshold;
    }
};

TdcWiring wiringIn(const CellReader& table, const MapColumns& columns, std::size_t thresholds) {
    if (!table.fits(columns.count) || table.text(*columns.channel).empty() || table.text(*columns.input).empty()) {
        throw Error(Message("The row does not give a channel, an input and a threshold."),
                    Message("Mend or remove the row."), {}, table.place());
    }
    const double threshold = table.number(*columns.threshold).value_or(0);
    if (!(threshold >= 1 && threshold <= static_cast<double>(thresholds)) || threshold != std::floor(threshold)) {
        throw Error(Message("\"%1\" is not a threshold of this ladder.", table.text(*columns.threshold)),
                    Message("Count from 1, the lowest, to %1.", thresholds), {}, table.place());
    }
    const std::string_view edge = columns.edge ? table.text(*columns.edge) : "";
    if (!edge.empty() && !edgeKindNamed(edge)) {
        throw Error(Message("\"%1\" is not an edge.", edge), Message("Write rise or fall, or L or T."), {},
                    table.place());
    }
    return {std::string(table.text(*columns.input)), static_cast<std::size_t>(threshold) - 1, edgeKindNamed(edge)};
}

} // namespace

std::optional<EdgeKind> edgeKindNamed(std::string_view text) {
    const std::string name = lowerCase(text);
    if (isOneOf(name, {"l", "le", "lead", "leading", "r", "rise", "rising"})) {
        return EdgeKind::Rise;
    }
    return isOneOf(name, {"t", "te", "trail", "trailing", "f", "fall", "falling"}) ? std::optional(EdgeKind::Fall)
                                                                                   : std::nullopt;
}

bool namesTdcBoard(std::string_view name) { return isOneOf(name, {"board", "brd", "module"}); }

bool namesTdcChannel(std::string_view name) {
    return isOneOf(name, {"channel", "chan", "ch", "tdc", "tdc_channel", "tdc channel", "tdc_ch"});
}

std::string tdcKeyOf(std::string_view board, std::string_view channel) {
    const auto unpadded = [](std::string_view text) {
        // A data frame writes whole numbers as "3.0".
        if (const std::size_t point = text.find_first_not_of("0123456789");
            point > 0 && point < text.size() && (text[point] == '.' || text[point] == ',') &&
            text.find_first_not_of('0', point + 1) == std::string_view::npos) {
            text = text.substr(0, point);
        }
        const bool isWhole = text.find_first_not_of("0123456789") == std::string_view::npos;
        return std::string(
            isWhole && !text.empty() ? text.substr(std::min(text.find_first_not_of('0'), text.size() - 1)) : text);
    };
    return board.empty() ? unpadded(channel) : unpadded(board) + '/' + unpadded(channel);
}

TdcMap readTdcMap(const std::filesystem::path& path, std::size_t thresholds) {
    return withErrorSource(path.string(), [&] {
        CellReader table(path);
        MapColumns columns;
        if (!table.findHeadings([&](auto cells) { return columns.adopt(cells); })) {
            throw Error(Message("No row of headings names a map's columns."),
                        Message("Head them channel, input and threshold, and board and edge if they are needed."));
        }
        TdcMap map{.hasBoards = columns.board.has_value()};
        std::set<std::tuple<std::string, std::size_t, EdgeKind>> served;
        while (table.next()) {
            const TdcWiring wiring = wiringIn(table, columns, thresholds);
            const std::string key =
                tdcKeyOf(columns.board ? table.text(*columns.board) : "", table.text(*columns.channel));
            bool isNew = map.channels.emplace(key, wiring).second;
            for (const EdgeKind edge : {EdgeKind::Rise, EdgeKind::Fall}) {
                isNew &=
                    wiring.edge.value_or(edge) != edge || served.emplace(wiring.input, wiring.threshold, edge).second;
            }
            if (!isNew) {
                throw Error(Message("Channel %1, or threshold %2 of input \"%3\", comes twice.", key,
                                    wiring.threshold + 1, wiring.input),
                            Message("Give each once."), {}, table.place());
            }
        }
        if (map.channels.empty()) {
            throw Error(Message("The map lists no channel."), Message("Give a row for each TDC channel."));
        }
        return map;
    });
}

} // namespace mvt
