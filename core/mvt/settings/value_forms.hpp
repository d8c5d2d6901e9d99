#pragma once

#include "mvt/reconstruct/saved_values.hpp"
#include "mvt/settings/setting.hpp"
#include "mvt/settings/typed_values.hpp"

#include <algorithm>

namespace mvt {

/// How one type of value is typed, written back and saved. The tables pair each setting with one of these.
template <typename Value> struct ValueForm {
    std::function<Value(std::string_view text, const SettingContext& context)> parse;
    /// The text parses to exactly the same value. An empty one means that there is nothing to type.
    std::function<std::string(const Value&)> text;
    std::function<nlohmann::json(const Value&)> save;
    std::function<Value(const nlohmann::json& parent, const char* name)> load;
    OptionForm option = OptionForm::Value;
};

/// Completes a row for the field that these members lead to.
template <auto... Members, typename Values, typename Value>
[[nodiscard]] Setting<Values> settingAt(Setting<Values> row, const ValueForm<Value>& form) {
    const auto field = [](auto& values) -> auto& { return (values.*....*Members); };
    row.form = form.option;
    row.parse = [=](Values& values, const std::vector<std::string>& texts, const SettingContext& context) {
        field(values) = form.parse(texts.front(), context);
    };
    row.texts = [=, always = row.alwaysStated](const Values& values) {
        const Values defaults;
        const std::string text = always || field(values) != field(defaults) ? form.text(field(values)) : "";
        return text.empty() ? std::vector<std::string>() : std::vector{text};
    };
    row.save = [=](const Values& values) { return form.save(field(values)); };
    row.load = [=](Values& values, const nlohmann::json& parent, const char* name) {
        field(values) = form.load(parent, name);
    };
    return row;
}

namespace form {

/// The value is saved as the JSON library writes its type.
template <typename Value, typename Parse, typename Text> [[nodiscard]] ValueForm<Value> plain(Parse parse, Text text) {
    return {parse, text, [](const Value& value) { return nlohmann::json(value); },
            [](const nlohmann::json& parent, const char* name) { return parent.at(name).get<Value>(); }};
}

/// An absent value is saved as null.
template <typename Value> [[nodiscard]] ValueForm<std::optional<Value>> optional(const ValueForm<Value>& present) {
    return {present.parse, [=](const std::optional<Value>& value) { return value ? present.text(*value) : ""; },
            [=](const std::optional<Value>& value) { return value ? present.save(*value) : nlohmann::json(); },
            [=](const nlohmann::json& parent, const char* name) {
                return parent.at(name).is_null() ? std::nullopt : std::optional(present.load(parent, name));
            },
            present.option};
}

/// One row of a table is chosen by its name, and `valueOf` gives what the setting holds for that row.
template <typename Row, typename Getter> [[nodiscard]] auto choice(std::span<const Row> table, Getter valueOf) {
    using Value = std::remove_cvref_t<std::invoke_result_t<Getter, const Row&>>;
    const auto named = [=](std::string_view name) -> Value { return std::invoke(valueOf, rowNamed(table, name)); };
    const auto text = [=](const Value& value) { return std::string(std::ranges::find(table, value, valueOf)->name); };
    return ValueForm<Value>{
        [=](std::string_view name, const SettingContext& /*context*/) { return named(name); }, text,
        [=](const Value& value) { return nlohmann::json(text(value)); },
        [=](const nlohmann::json& parent, const char* name) { return named(parent.at(name).get<std::string>()); }};
}

template <typename Value> [[nodiscard]] ValueForm<Value> choice(std::span<const Choice<Value>> table) {
    return choice(table, &Choice<Value>::value);
}

/// Joins the items' texts with commas.
template <typename Items, typename Text> [[nodiscard]] std::string listText(const Items& items, Text text) {
    std::string list;
    for (const auto& item : items) {
        list += (list.empty() ? "" : ",") + text(item);
    }
    return list;
}

enum class Sign : std::uint8_t { Any, Positive };

/// A quantity in volts is a level, and so in counts if the data is.
[[nodiscard]] ValueForm<std::optional<double>> quantity(Unit unit, Sign sign = Sign::Any);
[[nodiscard]] ValueForm<std::size_t> count(std::size_t lowest, std::size_t highest);
/// Typing zero leaves the choice to the program.
[[nodiscard]] ValueForm<std::optional<std::size_t>> countOrZero(std::size_t highest);
[[nodiscard]] ValueForm<bool> onOrOff();
[[nodiscard]] ValueForm<std::string> freeText();

} // namespace form

} // namespace mvt
