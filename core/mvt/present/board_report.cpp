#include "mvt/present/board_report.hpp"

#include "mvt/hardware/estimator/estimator_export.hpp"
#include "mvt/hardware/formats/export_formats.hpp"
#include "mvt/hardware/profile_files.hpp"
#include "mvt/present/json_report.hpp"
#include "mvt/present/json_values.hpp"
#include "mvt/present/text_layout.hpp"
#include "mvt/present/theory_tables.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

using BoardJson = json::Json;

std::vector<std::string> textsOf(const std::vector<Message>& messages) {
    std::vector<std::string> texts(messages.size());
    std::ranges::transform(messages, texts.begin(), &Message::text);
    return texts;
}

BoardJson boardJson(const Board& board, const std::vector<Message>& warnings) {
    BoardJson object = BoardJson::parse(renderJson(board).text);
    object["warnings"] = textsOf(warnings);
    return object;
}

BoardJson writtenBoardJson(const WrittenBoard& written) {
    BoardJson object = BoardJson::parse(json::writtenFile(written.path, nullptr));
    object["format"] = written.format;
    return object;
}

BoardJson channelTrialJson(const std::optional<ChannelTrial>& trial) {
    return trial ? withErrors({{"thresholds_v", trial->ladder.levels()}}, trial->error) : BoardJson();
}

std::string_view statusOf(const ChannelResult& channel) {
    if (!channel.finished()) {
        return "unfinished";
    }
    return channel.failure.empty() ? "ok" : "failed";
}

std::vector<std::string> thresholdCells(const Board& board, const ThresholdSetting& threshold) {
    const auto& profile = board.design.profile;
    std::vector cells{formatQuantity(threshold.wanted, board.design.unit, 6)};
    if (profile) {
        cells.insert(cells.end(),
                     {std::to_string(threshold.dacChannel),
                      fmt::format("{} (0x{})", threshold.code, formatHex(threshold.code, profile->bits)),
                      formatQuantity(threshold.dacVolts, Unit::Volt, 6), formatQuantity(threshold.real, Unit::Volt, 6),
                      fmt::format("{:+.1f} µV", threshold.error() * 1e6 + 0.0)});
    }
    return cells;
}

std::string boardLines(const Board& board) {
    return (board.design.simulated ? text::line("Designed on", "SIMULATED data") : "") +
           (board.design.profile ? text::line("Hardware", board.design.profile->summary()) : "");
}

} // namespace

std::vector<Message> arrayFindings(const ArrayResults& results) {
    std::vector<Message> findings;
    const SharingCost cost = results.sharingCost();
    const auto share = [](double value) { return formatPercent(value, true); };
    if (cost.worst != nullptr) {
        findings.push_back(
            Message("68% of a channel's held-out pulses are within %1 with its own ladder, and within %2 "
                    "with the shared one. Each is the median over the channels.",
                    formatError(cost.ownError, results.target), formatError(cost.sharedError, results.target)));
        findings.push_back(
            std::isnan(cost.interval.low)
                ? Message("Sharing changes a channel's error by %1 in the median, and by %2 at worst, on \"%3\".",
                          share(cost.median), share(cost.worst->sharingCost()), cost.worst->name)
                : Message("Sharing changes a channel's error by %1 in the median (95% interval %2 to %3), and by %4 "
                          "at worst, on \"%5\". One channel's figure is partly chance.",
                          share(cost.median), share(cost.interval.low), share(cost.interval.high),
                          share(cost.worst->sharingCost()), cost.worst->name));
    }
    if (results.failed() > 0) {
        findings.push_back(
            Message("Channels that failed: %1 of %2. In an export they keep their places, with the shared "
                    "ladder.",
                    results.failed(), results.channels.size()));
    }
    if (results.unfinished() > 0) {
        findings.push_back(
            Message("Channels not finished: %1 of %2. The shared ladder is tried once all have their own.",
                    results.unfinished(), results.channels.size()));
    }
    return findings;
}

TextTable settingTable(const Board& board) {
    const bool several = board.inputs.size() > 1;
    TextTable table{{}, {{Message("Channel"), Message::verbatim("#"), Message("Wanted")}}, several ? 1U : 0U};
    if (board.design.profile) {
        table.rows.front().insert(table.rows.front().end(), {Message("DAC channel"), Message("Code"),
                                                             Message("DAC gives"), Message("Real"), Message("Error")});
    }
    for (const InputSetting& input : board.inputs) {
        for (std::size_t i = 0; i < input.thresholds.size(); ++i) {
            table.rows.push_back({Message::verbatim(input.source.channel), Message("%1", i + 1)});
            std::ranges::transform(thresholdCells(board, input.thresholds[i]), std::back_inserter(table.rows.back()),
                                   Message::verbatim);
        }
    }
    for (std::vector<Message>& row : table.rows) {
        row.erase(row.begin(), row.begin() + (several ? 0 : 1));
    }
    return table;
}

std::string text::report(const Board& board) { return boardLines(board) + section(settingTable(board)) + '\n'; }

std::string text::report(const WrittenBoard& written) {
    const Board& board = written.board;
    std::string result = board.inputs.size() > 1
                             ? boardLines(board) + line("Inputs", std::to_string(board.inputs.size()))
                             : report(board);
    if (written.withEstimator) {
        result += fmt::format("{}\n\n", fmt::join(textsOf(checkEstimator(board).lossSentences()), "\n  "));
    }
    return result + line("Written", written.path.string());
}

std::string text::report(const ArrayResults& results, const std::optional<WrittenBoard>& written) {
    std::string result =
        line("Data", results.title + (results.simulated() ? ", SIMULATED" : "")) +
        line("Channels",
             fmt::format("{}, of which {} had been studied before", results.channels.size(), results.reused)) +
        line("Design", fmt::format("{} ladders, {} estimator, error of the {} on held-out pulses", results.criterion,
                                   results.estimator, kindOf(results.target).name)) +
        (results.sharedLadder ? line("Shared ladder", formatLevels(*results.sharedLadder, results.unit)) : "");
    std::vector<Row> rows{{"Channel", "Status", "Pulses", "Height", "Lowest", "Highest", "Sigma", "68% within",
                           "Shared: sigma", "68% within", "Cost"}};
    std::string failures;
    for (const ChannelResult& channel : results.channels) {
        const std::optional<ChannelTrial>& own = channel.own;
        const auto error = [&](const std::optional<ChannelTrial>& trial, double ErrorStatistics::*figure) {
            return formatError(trial ? trial->error.*figure : noValue, results.target);
        };
        rows.push_back(
            {channel.name, std::string(statusOf(channel)), own ? std::to_string(channel.pulsesInWindow) : "–",
             formatQuantity(channel.height, results.unit), formatQuantity(own ? own->ladder[0] : noValue, results.unit),
             formatQuantity(own ? own->ladder.levels().back() : noValue, results.unit),
             error(own, &ErrorStatistics::sigma), error(own, &ErrorStatistics::error68),
             error(channel.shared, &ErrorStatistics::sigma), error(channel.shared, &ErrorStatistics::error68),
             formatPercent(channel.sharingCost(), true)});
        failures += channel.failure.empty() ? "" : fmt::format("- {}: {}\n", channel.name, channel.failure.text());
    }
    result += '\n' + table(rows, 2) + '\n' + failures;
    for (const Message& finding : arrayFindings(results)) {
        result += "- " + finding.text() + '\n';
    }
    return written ? result + '\n' + report(*written) : result;
}

std::string text::profileList() {
    std::vector<Row> rows{{"Name", "Hardware"}};
    for (const std::string& name : profileNames()) {
        try {
            rows.push_back({name, findProfile(name).summary()});
        } catch (const Error& error) {
            rows.push_back({name, error.what()});
        }
    }
    return table(rows, 2) + "\nAdd your own as NAME.json to " + profileFolders().back().string() + '\n';
}

std::string json::report(const Board& board, const std::vector<Message>& warnings) {
    return dump(boardJson(board, warnings));
}

std::string json::report(const WrittenBoard& written) {
    BoardJson object = writtenBoardJson(written);
    object.update(boardJson(written.board, written.warnings));
    return dump(object);
}

std::string json::report(const ArrayResults& results, const std::optional<WrittenBoard>& written) {
    const SharingCost cost = results.sharingCost();
    BoardJson object{
        {"unit", symbol(results.unit)},
        {"simulated", results.simulated()},
        {"target", kindOf(results.target).name},
        {"criterion", results.criterion},
        {"estimator", results.estimator},
        {"reused", results.reused},
        {"failed", results.failed()},
        {"unfinished", results.unfinished()},
        {"shared_thresholds_v", results.sharedLadder ? BoardJson(results.sharedLadder->levels()) : BoardJson()},
        {"sharing_cost",
         {{"median", cost.median},
          {"interval", {cost.interval.low, cost.interval.high}},
          {"own_error_68", cost.ownError},
          {"shared_error_68", cost.sharedError},
          {"worst", cost.worst != nullptr ? cost.worst->sharingCost() : noValue},
          {"worst_channel", cost.worst != nullptr ? BoardJson(cost.worst->name) : BoardJson()}}},
        {"findings", textsOf(arrayFindings(results))}};
    for (const ChannelResult& channel : results.channels) {
        object["channels"].push_back(
            {{"channel", channel.name},
             {"status", statusOf(channel)},
             {"failure", channel.failure.empty() ? BoardJson() : BoardJson(channel.failure.text())},
             {"polarity", channel.own ? BoardJson(nameOf(channel.polarity)) : BoardJson()},
             {"in_window", channel.pulsesInWindow},
             {"height_v", channel.height},
             {"own", channelTrialJson(channel.own)},
             {"shared", channelTrialJson(channel.shared)},
             {"sharing_cost", channel.sharingCost()}});
    }
    if (written) {
        object.update(writtenBoardJson(*written));
        object["warnings"] = textsOf(written->warnings);
    }
    return dump(object);
}

std::string json::report(const HardwareProfile& profile) { return dump(savedProfile(profile)); }

std::string json::profileList() { return dump({{"profiles", profileNames()}}); }

} // namespace mvt
