#pragma once

#include "mvt/base/message.hpp"

#include <stdexcept>
#include <string>
#include <utility>

namespace mvt {

/// Bad input: what is wrong, where, and what the user can do about it.
class Error : public std::runtime_error {
public:
    /// `source` is a file or an option; `place` is a position within it.
    Error(Message cause, Message remedy, std::string source = {}, Message place = {});

    [[nodiscard]] const Message& cause() const { return cause_; }
    [[nodiscard]] const Message& remedy() const { return remedy_; }
    [[nodiscard]] const std::string& source() const { return source_; }
    [[nodiscard]] const Message& place() const { return place_; }

private:
    Message cause_;
    Message remedy_;
    std::string source_;
    Message place_;
};

/// Runs `action`; an Error that names no source is thrown again naming this one.
template <typename Action> auto withErrorSource(const std::string& source, Action&& action) {
    try {
        return std::forward<Action>(action)();
    } catch (const Error& error) {
        if (!error.source().empty()) {
            throw;
        }
        throw Error(error.cause(), error.remedy(), source, error.place());
    }
}

/// The released name of withErrorSource().
template <typename Action> auto blaming(const std::string& source, Action&& action) {
    return withErrorSource(source, std::forward<Action>(action));
}

} // namespace mvt
