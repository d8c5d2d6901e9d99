#include "mvt/hardware/formats/mustache.hpp"

#include "mvt/base/named_table.hpp"
#include "mvt/base/resources.hpp"

#include <kainjow/mustache.hpp>
#include <nlohmann/json.hpp>

namespace mvt {
namespace {

using MustacheData = kainjow::mustache::data;

MustacheData mustacheDataOf(const nlohmann::json& json) {
    if (json.is_boolean()) {
        return {json.get<bool>()};
    }
    if (!json.is_structured()) {
        return {json.is_string() ? json.get<std::string>() : json.dump()};
    }
    MustacheData data(json.is_array() ? MustacheData::type::list : MustacheData::type::object);
    for (const auto& item : json.items()) {
        if (json.is_array()) {
            data.push_back(mustacheDataOf(item.value()));
        } else {
            data.set(item.key(), mustacheDataOf(item.value()));
        }
    }
    return data;
}

class StrictContext final : public kainjow::mustache::basic_context<std::string> {
public:
    explicit StrictContext(const MustacheData& values) : known_(&values) {}

    void push(const MustacheData* data) override { known_.push(data); }
    void pop() override { known_.pop(); }

    [[nodiscard]] const MustacheData* get(const std::string& name) const override {
        if (const MustacheData* found = known_.get(name)) {
            return found;
        }
        throw Error(Message("The template asks for \"%1\", which has no value there.", name),
                    Message("Check its spelling and its section. Codes and words need a hardware profile."));
    }

    [[nodiscard]] const MustacheData* get_partial(const std::string& name) const override {
        throw Error(Message("The template includes \"%1\".", name), Message("Put the whole template in one file."));
    }

private:
    kainjow::mustache::context<std::string> known_;
};

} // namespace

std::string fillTemplate(const std::string& text, const nlohmann::json& values) {
    kainjow::mustache::mustache parsed(text);
    parsed.set_custom_escape([](const std::string& value) { return value; });
    const MustacheData data = mustacheDataOf(values);
    StrictContext context(data);
    std::string filled = parsed.is_valid() ? parsed.render(context) : "";
    if (!parsed.is_valid()) {
        throw Error(Message("The template is not valid: %1.", parsed.error_message()),
                    Message("Close each {{name}}, and end each {{#section}} with {{/section}}."));
    }
    return filled;
}

std::string fillShippedTemplate(const std::string& name, const nlohmann::json& values) {
    return fillTemplate(std::string(rowNamed(resources(), "templates/" + name + ".mustache").text), values);
}

} // namespace mvt
