#include "ladder_options.hpp"
#include "table_options.hpp"

#include "mvt/present/json_report.hpp"
#include "mvt/present/text_report.hpp"

namespace mvt::cli {
namespace {

class ReconstructCommand final : public Command {
public:
    std::vector<Option> options() override {
        return joined(
            {table_.options(),
             ladder_.options(),
             {{"--pulse", &pulse_, "With --ladder: what is known of the shape, as in b=0"},
              {"--family", &family_, "With --ladder: the model of a pulse: " + familyChoices()},
              {"--noise", &noise_, "With --ladder: the noise, which weighs the crossings"},
              {"--estimator", &estimator_, "With --project: calibrated, in place of the recommended one"},
              {"--front-end", &frontEnd_,
               "With --ladder: the board's fall delay, and the skews by which edges may be out of order"},
              {"-o,--output", &output_, "The file to write: HDF5 if it ends in .h5, and otherwise CSV", true}}});
    }

    [[nodiscard]] std::string run(const Context& context) const override {
        const std::optional<Project> project = ladder_.openProject(output_);
        if (project && (pulse_ || noise_ || family_ || frontEnd_)) {
            throw Error(Message("A project brings its own estimator."),
                        Message("Leave out --pulse, --family, --noise and --front-end."), "--project");
        }
        if (estimator_ && !project) {
            throw Error(Message("Only a project holds trained estimators."), Message("Give --project."), "--estimator");
        }
        const EstimatorKind* kind = estimator_ ? &choiceOption("--estimator", estimatorKinds(), *estimator_) : nullptr;
        TableJob job = project
                           ? withErrorSource(*ladder_.project, [&] { return project->tableJob(table_.table, kind); })
                           : typedJob();
        job.reading = table_.reading();
        const TableSummary summary = reconstructTable(job, output_, context.progress);
        table_.warnOf(summary.warnings);
        return context.json ? json::report(summary) : text::report(summary) + text::writtenFile(output_, nullptr);
    }

private:
    [[nodiscard]] TableJob typedJob() const {
        const Unit unit = ladder_.typedUnit();
        TableJob job{.table = table_.table, .basis = {ladder_.typed(unit)}, .unit = unit};
        if (const auto spec = frontEndOption(frontEnd_, unit)) {
            // The pulses are not known, and only the front end's times are used.
            job.basis.model = spec->modelFor(std::numeric_limits<float>::max(), unit);
        }
        job.family = &typedFamily(family_, pulse_.value_or(""));
        if (pulse_) {
            job.pulse = withErrorSource("--pulse", [&] { return parsePulseValues(*pulse_, *job.family, unit); });
        }
        if (noise_) {
            job.noise = withErrorSource("--noise", [&] { return parseNoiseValues(*noise_, unit); });
        }
        return job;
    }

    BoardTableOptions table_;
    LadderOptions ladder_;
    std::optional<std::string> pulse_;
    std::optional<std::string> family_;
    std::optional<std::string> noise_;
    std::optional<std::string> estimator_;
    std::optional<std::string> frontEnd_;
    std::string output_;
};

} // namespace

CommandKind reconstructCommand() {
    return {"reconstruct", "Estimate each event of a crossing table, and show the spectrum",
            std::make_unique<ReconstructCommand>()};
}

} // namespace mvt::cli
