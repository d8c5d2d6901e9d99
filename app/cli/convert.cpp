#include "shared_options.hpp"

#include "mvt/io/arrays/native_writer.hpp"

namespace mvt::cli {
namespace {

class ConvertCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined({input_.options(), {{"-o,--output", &output_, "The HDF5 file to write", true}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const DataSet data = input_.open(output_);
        writeNativeFile(output_, input_.readOptions().channel.empty() ? data.everyChannel() : std::vector{data},
                        context.progress);
        return reportWritten(context, output_, &data);
    }

private:
    InputOptions input_;
    std::string output_;
};

} // namespace

CommandKind convertCommand() {
    return {"convert", "Copy waveforms into one native HDF5 file, with every channel unless one is chosen",
            std::make_unique<ConvertCommand>()};
}

} // namespace mvt::cli
