#include "mvt/settings/value_forms.hpp"

namespace mvt {

ValueForm<std::optional<double>> form::quantity(Unit unit, Sign sign) {
    const auto parse = [=](std::string_view text, const SettingContext& context) {
        const Unit typed = unit == Unit::Volt ? context.signal : unit;
        return sign == Sign::Positive ? parsePositive(text, typed) : parseQuantity(text, typed);
    };
    return optional(plain<double>(parse, formatExact));
}

ValueForm<std::size_t> form::count(std::size_t lowest, std::size_t highest) {
    return {[=](std::string_view text, const SettingContext& /*context*/) { return parseCount(text, lowest, highest); },
            [](std::size_t value) { return std::to_string(value); },
            [](std::size_t value) { return nlohmann::json(value); },
            [=](const nlohmann::json& parent, const char* name) { return countAt(parent, name, lowest, highest); },
            OptionForm::Count};
}

ValueForm<std::optional<std::size_t>> form::countOrZero(std::size_t highest) {
    ValueForm<std::optional<std::size_t>> result = optional(count(1, highest));
    result.parse = [=](std::string_view text, const SettingContext& /*context*/) {
        const std::size_t value = parseCount(text, 0, highest);
        return value > 0 ? std::optional(value) : std::nullopt;
    };
    return result;
}

ValueForm<bool> form::onOrOff() {
    ValueForm<bool> result =
        plain<bool>([](std::string_view /*text*/, const SettingContext& /*context*/) { return true; },
                    [](bool on) { return std::string(on ? "on" : ""); });
    result.option = OptionForm::Switch;
    return result;
}

ValueForm<std::string> form::freeText() {
    return plain<std::string>(
        [](std::string_view text, const SettingContext& /*context*/) { return std::string(text); }, std::identity());
}

} // namespace mvt
