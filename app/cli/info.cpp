#include "shared_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/project_summary.hpp"
#include "mvt/present/text_report.hpp"
#include "mvt/project/project_file.hpp"

namespace mvt::cli {
namespace {

class InfoCommand final : public Command {
public:
    std::vector<Option> options() override { return input_.options(); }

    [[nodiscard]] std::string run(const Context& context) const override {
        if (const auto path = input_.projectPath()) {
            const Project project = loadProject(*path);
            return context.json ? json::report(project) : text::report(project);
        }
        const DataSet data = input_.open();
        return context.json ? json::report(data) : text::report(data);
    }

private:
    InputOptions input_;
};

} // namespace

CommandKind infoCommand() {
    return {"info", "Say what waveform files or a project hold", std::make_unique<InfoCommand>()};
}

} // namespace mvt::cli
