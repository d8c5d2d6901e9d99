#pragma once

#include "mvt/base/message.hpp"

namespace mvt {

/// What engineers call a parameter of the pulse or of the noise, which options and files know by a short name.
struct ParameterWords {
    std::string_view name;
    Message title;
    /// The noun is for use within a sentence.
    Message noun;
    /// What follows an underscore is a subscript. The symbol is empty if the field has none in common use.
    std::string_view symbol;

    /// Gives the title followed by the symbol, as in "Decay time τ_d".
    [[nodiscard]] Message label() const;
    /// Gives the symbol, or else the title.
    [[nodiscard]] Message brief() const;
};

/// A parameter that is not listed goes by its name.
[[nodiscard]] ParameterWords wordsFor(std::string_view name);

/// Turns the subscripts of symbols into HTML. The text must have been escaped already.
[[nodiscard]] std::string withSubscripts(std::string_view html);

} // namespace mvt
