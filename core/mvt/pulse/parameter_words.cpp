#include "mvt/pulse/parameter_words.hpp"

#include <algorithm>
#include <array>

namespace mvt {
namespace {

const auto& parameterWords() {
    static const std::array table{
        ParameterWords{"A", Message("Amplitude"), Message("amplitude"), "A"},
        ParameterWords{"t0", Message("Onset"), Message("onset"), "t₀"},
        ParameterWords{"tau_d", Message("Decay time"), Message("decay time"), "τ_d"},
        ParameterWords{"tau_r", Message("Rise time"), Message("rise time"), "τ_r"},
        ParameterWords{"b", Message("Baseline"), Message("baseline"), "b"},
        ParameterWords{"tau_s", Message("Slow decay"), Message("slow decay time"), "τ_s"},
        ParameterWords{"slow", Message("Slow share"), Message("share of the slow decay"), ""},
        ParameterWords{"blur", Message("Blur"), Message("blur"), ""},
        ParameterWords{"stretch", Message("Stretch"), Message("stretch in time"), ""},
        ParameterWords{"sigma_th", Message("Electronic noise"), Message("electronic noise"), ""},
        ParameterWords{"kappa", Message("Shot noise"), Message("shot noise"), "κ"},
        ParameterWords{"sigma_tdc", Message("TDC jitter"), Message("TDC's jitter"), ""}};
    return table;
}

} // namespace

Message ParameterWords::label() const { return symbol.empty() ? title : Message("%1 %2", title, symbol); }

Message ParameterWords::brief() const { return symbol.empty() ? title : Message::verbatim(symbol); }

ParameterWords wordsFor(std::string_view name) {
    const auto* const found = std::ranges::find(parameterWords(), name, &ParameterWords::name);
    return found != parameterWords().end() ? *found
                                           : ParameterWords{name, Message::verbatim(name), Message::verbatim(name)};
}

std::string withSubscripts(std::string_view html) {
    std::string text(html);
    for (const ParameterWords& words : parameterWords()) {
        const std::size_t underscore = words.symbol.find('_');
        for (std::size_t at = 0;
             underscore != std::string::npos && (at = text.find(words.symbol, at)) != std::string::npos;) {
            text.insert(at + words.symbol.size(), "</sub>").replace(at + underscore, 1, "<sub>");
        }
    }
    return text;
}

} // namespace mvt
