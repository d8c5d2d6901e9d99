#include "mvt/base/error.hpp"

namespace mvt {
namespace {

std::string oneLine(const Message& cause, const Message& remedy, const std::string& source, const Message& place) {
    std::string where = source;
    if (!place.empty()) {
        where += (where.empty() ? "" : ", ") + place.text();
    }
    return (where.empty() ? "" : where + ": ") + cause.text() + " " + remedy.text();
}

} // namespace

Error::Error(Message cause, Message remedy, std::string source, Message place)
    : std::runtime_error(oneLine(cause, remedy, source, place)), cause_(std::move(cause)), remedy_(std::move(remedy)),
      source_(std::move(source)), place_(std::move(place)) {}

} // namespace mvt
