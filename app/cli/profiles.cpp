#include "hardware_options.hpp"

#include "mvt/hardware/profile_files.hpp"

namespace mvt::cli {
namespace {

class ProfilesCommand final : public Command {
public:
    std::vector<Option> options() override {
        return {{"NAME", &name_, "A profile, or its file, to check and print whole"}};
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        if (name_) {
            return json::report(findProfile(*name_));
        }
        return context.json ? json::profileList() : text::profileList();
    }

private:
    std::optional<std::string> name_;
};

} // namespace

CommandKind profilesCommand() {
    return {"profiles", "List the hardware profiles, or print one", std::make_unique<ProfilesCommand>()};
}

} // namespace mvt::cli
