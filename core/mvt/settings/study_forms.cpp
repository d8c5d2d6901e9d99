#include "mvt/settings/study_forms.hpp"

#include "mvt/hardware/profile_files.hpp"

#include <fmt/format.h>

namespace mvt {
namespace {

std::string namedValuesText(const Overrides& values) {
    return form::listText(values, [](const auto& entry) { return entry.first + '=' + formatExact(entry.second); });
}

std::string heightWeightsText(const std::vector<TypedBin>& bins) {
    return form::listText(bins, [](const TypedBin& bin) {
        return formatAmount({bin.scale, true}) + ':' + formatExact(bin.weight);
    });
}

bool differOnlyInHeight(const std::vector<TypedBin>& bins) {
    return std::ranges::all_of(bins, [](const TypedBin& bin) { return bin.values.empty(); });
}

void typeOver(Overrides& values, Overrides newer) {
    newer.merge(values);
    values = std::move(newer);
}

} // namespace

// NOLINTBEGIN(misc-use-internal-linkage): the JSON library finds these by the type's namespace.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Amount, value, relative)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TypedBin, values, scale, weight)
// NOLINTEND(misc-use-internal-linkage)

Setting<StudySettings> windowAxisSetting(Setting<StudySettings> row) {
    const ValueForm<SpectrumAxis> axes = form::choice(spectrumAxisChoices());
    row = settingAt<&StudySettings::window, &WindowChoice::axis>(std::move(row), axes);
    row.parse = [=](StudySettings& settings, const std::vector<std::string>& texts, const SettingContext& context) {
        settings.window = settings.window.along(axes.parse(texts.front(), context));
    };
    return row;
}

Setting<StudySettings> windowSetting(Setting<StudySettings> row) {
    const auto text = [](const WindowRange& range) -> std::string {
        if (const auto* typed = std::get_if<Window>(&range)) {
            return fmt::format("{}:{}", typed->low, typed->high);
        }
        return range == WindowRange(NamedWindow::All) ? "all" : "photopeak";
    };
    const auto save = [=](const WindowRange& range) {
        const auto* typed = std::get_if<Window>(&range);
        return typed != nullptr ? nlohmann::json{typed->low, typed->high} : nlohmann::json(text(range));
    };
    const auto load = [](const nlohmann::json& parent, const char* name) {
        const nlohmann::json& saved = parent.at(name);
        return saved.is_string() ? parseWindow(saved.get<std::string>(), Unit::Volt).range
                                 : Window{saved.at(0), saved.at(1)};
    };
    row = settingAt<&StudySettings::window, &WindowChoice::range>(std::move(row),
                                                                  ValueForm<WindowRange>{nullptr, text, save, load});
    row.parse = [](StudySettings& settings, const std::vector<std::string>& texts, const SettingContext& context) {
        settings.window = parseWindow(texts.front(), context.signal, settings.window.axis);
    };
    return row;
}

ValueForm<std::vector<double>> form::levels() {
    return plain<std::vector<double>>(
        [](std::string_view text, const SettingContext& context) {
            return Ladder::parse(text, context.signal).levels();
        },
        [](const std::vector<double>& values) { return listText(values, formatExact); });
}

ValueForm<Ladder> form::ladder() {
    return {[](std::string_view text, const SettingContext& context) { return Ladder::parse(text, context.signal); },
            [](const Ladder& value) { return listText(value.levels(), formatExact); },
            [](const Ladder& value) { return nlohmann::json(value.levels()); },
            [](const nlohmann::json& parent, const char* name) {
                return Ladder(parent.at(name).get<std::vector<double>>());
            }};
}

ValueForm<std::vector<std::string>> form::parameterNames() {
    return plain<std::vector<std::string>>(
        [](std::string_view text, const SettingContext& context) { return parseParameterNames(text, *context.family); },
        [](const std::vector<std::string>& names) { return listText(names, std::identity()); });
}

ValueForm<Amount> form::amount(Unit unit) {
    return plain<Amount>(
        [=](std::string_view text, const SettingContext& context) {
            return parseAmount(text, unit == Unit::Volt ? context.signal : unit);
        },
        formatAmount);
}

ValueForm<double> form::share() {
    return plain<double>(
        [](std::string_view text, const SettingContext& /*context*/) { return parseAmount(text, Unit::None).value; },
        formatExact);
}

ValueForm<double> form::partOfWhole() {
    ValueForm<double> result = plain<double>(
        [](std::string_view text, const SettingContext& /*context*/) { return parsePartOfWhole(text); }, formatExact);
    result.load = [](const nlohmann::json& parent, const char* name) {
        const double value = parent.at(name);
        requireSaved(value >= 0 && value <= 1, Message("\"%1\" is out of range", name));
        return value;
    };
    return result;
}

ValueForm<Amounts> form::tolerances() {
    return plain<Amounts>(
        [](std::string_view text, const SettingContext& context) {
            return parseTolerances(text, *context.family, context.signal);
        },
        [](const Amounts& amounts) {
            return listText(amounts, [](const auto& entry) { return entry.first + '=' + formatAmount(entry.second); });
        });
}

ValueForm<HardwareProfile> form::profile() {
    // A whole profile fits no option, so the reproducing command writes it to a file.
    return {.text = [](const HardwareProfile& /*value*/) { return std::string(); },
            .save = [](const HardwareProfile& value) { return nlohmann::json(savedProfile(value)); },
            .load = [](const nlohmann::json& parent, const char* name) { return loadedProfile(parent.at(name)); }};
}

ValueForm<FrontEndSpec> form::frontEnd() {
    return {[](std::string_view text, const SettingContext& context) {
                return findFrontEnd(std::string(text), context.signal);
            },
            [](const FrontEndSpec& value) { return value.text(); },
            [](const FrontEndSpec& value) { return nlohmann::json(value.text()); },
            [](const nlohmann::json& parent, const char* name) {
                return FrontEndSpec::parse(parent.at(name).get<std::string>());
            }};
}

ValueForm<Amount> form::errorSize() {
    return plain<Amount>([](std::string_view text, const SettingContext& /*context*/) { return parseErrorSize(text); },
                         [](const Amount& value) { return formatAmount(value) + (value.relative ? "" : "s"); });
}

ValueForm<std::vector<double>> form::rates() {
    return plain<std::vector<double>>(
        [](std::string_view text, const SettingContext& /*context*/) { return parseRates(text); },
        [](const std::vector<double>& values) { return listText(values, formatExact); });
}

Setting<StudySettings> noiseSetting(Setting<StudySettings> row) {
    row = settingAt<&StudySettings::noise>(std::move(row), form::plain<Overrides>(nullptr, namedValuesText));
    row.parse = [](StudySettings& settings, const std::vector<std::string>& texts, const SettingContext& context) {
        typeOver(settings.noise, parseNoiseValues(texts.front(), context.signal));
    };
    return row;
}

Setting<StudySettings> pulseSetting(Setting<StudySettings> row) {
    row = settingAt<&StudySettings::pulse>(std::move(row), form::plain<Overrides>(nullptr, namedValuesText));
    row.form = OptionForm::Repeated;
    row.parse = [](StudySettings& settings, const std::vector<std::string>& texts, const SettingContext& context) {
        std::vector<TypedBin> bins(texts.size());
        std::ranges::transform(texts, bins.begin(), [&](const std::string& text) {
            return parseTypedBin(text, *context.family, context.signal);
        });
        typeOver(settings.pulse, bins.front().values);
        if (bins.size() > 1) {
            settings.design.typedBins = std::move(bins);
            settings.design.population = PopulationSource::Typed;
        }
    };
    row.texts = [ofOnePulse = row.texts](const StudySettings& settings) {
        if (settings.design.population != PopulationSource::Typed || differOnlyInHeight(settings.design.typedBins)) {
            return ofOnePulse(settings);
        }
        std::vector<std::string> texts;
        for (const TypedBin& bin : settings.design.typedBins) {
            Overrides values = bin.values;
            values.insert(settings.pulse.begin(), settings.pulse.end());
            values.emplace("weight", bin.weight);
            texts.push_back(namedValuesText(values));
        }
        return texts;
    };
    return row;
}

Setting<StudySettings> weightsSetting(Setting<StudySettings> row) {
    row = settingAt<&StudySettings::design, &DesignSettings::typedBins>(
        std::move(row), form::plain<std::vector<TypedBin>>(nullptr, heightWeightsText));
    row.parse = [](StudySettings& settings, const std::vector<std::string>& texts, const SettingContext& /*context*/) {
        settings.design.typedBins = parseHeightWeights(texts.front());
        settings.design.population = PopulationSource::Typed;
    };
    row.texts = [ofWeights = row.texts](const StudySettings& settings) {
        const bool inUse =
            settings.design.population == PopulationSource::Typed && differOnlyInHeight(settings.design.typedBins);
        return inUse ? ofWeights(settings) : std::vector<std::string>();
    };
    return row;
}

} // namespace mvt
