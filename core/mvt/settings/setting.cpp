#include "mvt/settings/setting.hpp"

#include "mvt/settings/reading_table.hpp"
#include "mvt/settings/study_table.hpp"

#include <nlohmann/json.hpp>

namespace mvt {

template <typename Values>
Values SettingTable<Values>::applied(const TypedOptions& typed, Values values, const SettingContext& context) const {
    for (const Setting<Values>& row : rows_) {
        if (const auto given = typed.find(row.flag()); given != typed.end()) {
            withErrorSource(given->first, [&] { row.parse(values, given->second, context); });
        }
    }
    check_(values, typed);
    return values;
}

template <typename Values>
std::vector<Message> SettingTable<Values>::caveats(const TypedOptions& typed, const Values& values,
                                                   const SettingUse& use) const {
    std::vector<Message> all;
    for (const Setting<Values>& row : rows_) {
        if (row.caveat != nullptr && typed.contains(row.flag())) {
            all.push_back(row.caveat(values, use));
        }
    }
    std::erase_if(all, [](const Message& caveat) { return caveat.empty(); });
    return all;
}

template <typename Values> std::vector<OptionWord> SettingTable<Values>::studyOptions(const Values& values) const {
    std::vector<OptionWord> words;
    for (const Setting<Values>& row : rows_) {
        if (!row.texts || row.group == SettingGroup::LadderReport) {
            continue;
        }
        for (std::string& text : row.texts(values)) {
            words.push_back(
                {row.flag(), row.form == OptionForm::Switch ? std::nullopt : std::optional(std::move(text))});
        }
    }
    return words;
}

template <typename Values> nlohmann::json SettingTable<Values>::saved(const Values& values) const {
    nlohmann::json json;
    for (const Setting<Values>& row : rows_) {
        if (!row.key.empty()) {
            json[nlohmann::json::json_pointer('/' + std::string(row.key))] = row.save(values);
        }
    }
    return json;
}

template <typename Values> Values SettingTable<Values>::loaded(const nlohmann::json& json) const {
    Values values;
    for (const Setting<Values>& row : rows_) {
        const std::size_t slash = row.key.find('/');
        const std::string section(slash == std::string_view::npos ? "" : row.key.substr(0, slash));
        const std::string name(row.key.substr(slash + 1));
        // The first projects had no sections.
        if (name.empty() || (!section.empty() && (!json.contains(section) || json.at(section).empty()))) {
            continue;
        }
        if (const nlohmann::json& parent = section.empty() ? json : json.at(section);
            !row.addedLater || parent.contains(name)) {
            row.load(values, parent, name.c_str());
        } else if (row.olderProjects != nullptr) {
            row.parse(values, {row.olderProjects}, {});
        }
    }
    return values;
}

template class SettingTable<ReadOptions>;
template class SettingTable<StudySettings>;

} // namespace mvt
