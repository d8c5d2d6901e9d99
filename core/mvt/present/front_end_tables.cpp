#include "mvt/present/front_end_tables.hpp"

#include "mvt/base/named_table.hpp"

namespace mvt {
namespace {

Message errorCell(double error, Target target, bool withSign = false) {
    return std::isinf(error) ? Message("too few answers") : Message::verbatim(formatError(error, target, withSign));
}

Message limitCell(const BudgetRow& row, Unit signal) {
    if (!std::isfinite(row.limit)) {
        return std::isnan(row.limit) ? Message("out of reach") : Message("no limit found");
    }
    const std::string value = row.effect->format(row.limit, signal);
    return row.effect->unit == Unit::Hertz ? Message("at least %1", value) : Message("at most %1", value);
}

std::optional<Message> rateFinding(const BoardStudy& study) {
    constexpr double notableLoss = 0.05;
    constexpr double notableGrowth = 1.5;
    const RatePoint& first = study.rates.front();
    const auto spoilt = std::ranges::find_if(study.rates, [&](const RatePoint& point) {
        return point.lost > first.lost + notableLoss || point.error68 > notableGrowth * first.error68;
    });
    if (spoilt == study.rates.end()) {
        return std::nullopt;
    }
    return Message("At %1, the error of the answered pulses is %2, and %3 of all are lost.",
                   formatQuantity(spoilt->rate, Unit::Hertz, 3), errorCell(spoilt->error68, study.target),
                   formatShare(spoilt->lost));
}

Message determinedCell(const Determined& one, Unit unit) {
    return one.isKnown()
               ? Message::verbatim(formatQuantity(one.value, unit, 3) + " ± " + formatQuantity(one.sigma, unit, 2))
               : Message("not determined");
}

Message gainCell(const BoardCalibration& calibration) {
    const Determined& gain = calibration.findings.logGain;
    if (calibration.gainSource == GainSource::None || !gain.isKnown()) {
        return Message("not determined");
    }
    return Message::verbatim(formatNumber(std::exp(gain.value), 3) + " ± " +
                             formatNumber(gain.sigma * std::exp(gain.value), 2));
}

} // namespace

Message describeFrontEnd(const FrontEndModel& model, Unit signal) {
    std::vector<Message> items;
    for (const FrontEndEffect& effect : frontEndEffects()) {
        if (model.*effect.member > 0) {
            items.push_back(Message("%1 %2", effect.title, effect.format(model.*effect.member, signal)));
        }
    }
    return items.empty() ? frontEndPresets().front().title : Message::listOf(items);
}

TextTable boardErrorTable(const BoardStudy& study) {
    const auto row = [&](const Message& name, const BoardErrors& errors) {
        return std::vector{name, errorCell(errors.error68, study.target), errorCell(errors.error68AtP95, study.target),
                           Message::verbatim(formatShare(errors.answered)), Message("%1", errors.boards)};
    };
    return {Message("The error of the %1 that 68% of the held-out pulses stay under", kindOf(study.target).noun),
            {{Message("Comparators"), Message("Median board"), Message("95th percentile"), Message("Answered"),
              Message("Boards")},
             {Message("Ideal"), errorCell(study.ideal, study.target), Message(), Message(), Message()},
             row(Message("Before calibration"), study.uncalibrated),
             row(Message("After calibration"), study.calibrated.errors)}};
}

TextTable budgetTable(const BoardStudy& study, Unit signal) {
    TextTable table{Message("Error budget: each effect alone, on the median board before calibration (%1 without any)",
                            errorCell(study.budget.ideal, study.target)),
                    {{Message("Effect"), Message("Value"), Message("68% within"),
                      Message("To stay within %1", errorCell(study.budget.required, study.target))}}};
    for (const BudgetRow& row : study.budget.rows) {
        table.rows.push_back({row.effect->title, Message::verbatim(row.effect->format(row.value, signal)),
                              errorCell(row.error68, study.target), limitCell(row, signal)});
    }
    return table;
}

TextTable rateTable(const BoardStudy& study, Unit signal) {
    TextTable table{
        Message("Held-out pulses overlaid at random times, AC coupled; the error is of those that are not lost"),
        {{Message("Count rate"), Message("68% within"), Message("Median"), Message("Lost"), Message("Baseline"),
          Message("Data (MB/s)")}},
        0};
    for (const RatePoint& point : study.rates) {
        table.rows.push_back({Message::verbatim(formatQuantity(point.rate, Unit::Hertz, 3)),
                              errorCell(point.error68, study.target), errorCell(point.median, study.target, true),
                              Message::verbatim(formatShare(point.lost)),
                              Message::verbatim(formatQuantity(-point.baselineShift, signal, 2)),
                              Message::verbatim(formatNumber(point.bytesPerSecond() / 1e6, 3))});
    }
    return table;
}

Message budgetFinding(const BoardStudy& study) {
    const std::vector<BudgetRow>& rows = study.budget.rows;
    const Message worst("Before calibration, the effect that costs most is \"%1\": alone, it gives about %2 on a "
                        "smaller draw of boards.",
                        rows.front().effect->title, errorCell(rows.front().error68, study.target));
    // A smaller rise is within the chance of the held-out pulses.
    constexpr double notable = 1.05;
    const auto fixed = std::ranges::find_if(rows, [](const BudgetRow& row) { return !row.effect->isSpread; });
    return fixed == rows.end() || !(fixed->error68 > notable * study.budget.ideal)
               ? worst
               : Message("%1 Of those that calibration cannot take out, it is \"%2\", with %3.", worst,
                         fixed->effect->title, errorCell(fixed->error68, study.target));
}

std::vector<Message> boardFindings(const BoardStudy* study, const FrontEndSpec& spec, Unit signal) {
    std::vector<Message> findings;
    if (study == nullptr || study->model.isIdeal()) {
        findings.push_back(
            Message("These errors assume ideal comparators. A real board's offsets and delays add to them until "
                    "it is calibrated; choose a front end to see by how much."));
    } else {
        const CalibratedErrors& calibrated = study->calibrated;
        findings.push_back(
            Message("On ideal comparators the error is %1. The median board gives %2, and %3 once it is calibrated "
                    "on %4 events of its own; 95% of calibrated boards stay under %5.",
                    errorCell(study->ideal, study->target), errorCell(study->uncalibrated.error68, study->target),
                    errorCell(calibrated.errors.error68, study->target), calibrated.events,
                    errorCell(calibrated.errors.error68AtP95, study->target)));
        findings.push_back(
            kindOf(study->target).isSize()
                ? Message("The calibrated errors leave out each board's common scale, which the spectrum gives to %1.",
                          formatPercent(calibrated.scaleSigma))
                : Message(
                      "The calibrated errors leave out each board's common delay, which its own events cannot show."));
        if (calibrated.refused > 0) {
            findings.push_back(Message("Calibration refused %1 of the %2 boards, which count as they were.",
                                       calibrated.refused, calibrated.errors.boards));
        }
        findings.push_back(budgetFinding(*study));
        const Message described("The front end: %1.", describeFrontEnd(study->model, signal));
        findings.push_back(spec.preset.empty()
                               ? described
                               : Message("%1 %2", described, rowNamed(frontEndPresets(), spec.preset).source));
    }
    if (const auto finding = study != nullptr ? rateFinding(*study) : std::nullopt) {
        findings.push_back(*finding);
    }
    return findings;
}

TextTable correctionTable(const BoardCalibration& calibration, const Ladder& ladder, Unit signal) {
    TextTable table{
        Message("Each comparator, as far as the events show it by itself (± one sigma)"),
        {{Message("Threshold"), Message("Set to"), Message("Offset"), Message("Skew"), Message("Fall delay")}}};
    for (std::size_t i = 0; i < ladder.size(); ++i) {
        const ComparatorFindings& found = calibration.findings.comparators[i];
        table.rows.push_back({Message("%1", i + 1), Message::verbatim(formatQuantity(ladder[i], signal)),
                              determinedCell(found.offset, signal),
                              i == 0 ? Message("reference") : determinedCell(found.skew, Unit::Second),
                              determinedCell(found.fallDelay, Unit::Second)});
    }
    return table;
}

TextTable calibratedChannelTable(const CalibratedBoard& board) {
    TextTable table{
        Message("The calibrated channels (± one sigma)"),
        {{Message("Channel"), Message("Events"), Message("Gain"), Message("Scale known to"), Message("Linear to")}}};
    for (const auto& [name, calibration] : board.channels) {
        table.rows.push_back({Message::verbatim(name), Message("%1", calibration.events), gainCell(calibration),
                              Message::verbatim(formatPercent(calibration.findings.scaleSigma)),
                              Message::verbatim(formatPercent(calibration.findings.linearitySigma))});
    }
    return table;
}

std::vector<Message> calibrationFindings(const BoardCalibration& calibration) {
    const BoardFindings& found = calibration.findings;
    const Message source =
        calibration.gainSource == GainSource::Line ? Message("the named line") : Message("the recording's spectrum");
    std::vector findings{
        calibration.asDesigned
            ? Message("%1 events show no offset or delay beyond chance, so none is corrected.", calibration.events)
            : Message("From %1 events, the corrections together keep small and large charges in proportion to %2.",
                      calibration.events, formatPercent(found.linearitySigma)),
        calibration.gainSource == GainSource::None
            ? Message("The gain is not determined, and is taken as the recording's.")
            : Message("The scale of the charges is known to %1, from %2. The gain by itself is %3.",
                      formatPercent(found.scaleSigma), source, gainCell(calibration))};
    if (calibration.jitter > 0) {
        findings.push_back(
            Message("The estimator allows for a jitter of %1.", formatQuantity(calibration.jitter, Unit::Second, 2)));
    }
    if (std::ranges::any_of(found.comparators, [](const ComparatorFindings& one) {
            return !one.offset.isKnown() || !one.fallDelay.isKnown();
        })) {
        findings.push_back(
            Message("On a pulse's tail, a wrong level looks like a late fall, and a common offset like the gain. "
                    "What is not determined by itself is still corrected together with the rest."));
    }
    return findings;
}

std::vector<Message> calibrationWarnings(const TableCalibration& result) {
    std::vector<Message> warnings = result.warnings;
    const bool several = result.calibrated.size() + result.failed.size() > 1;
    for (const std::string& name : result.calibrated) {
        for (const Message& warning : result.board->channels.at(name).warnings) {
            warnings.push_back(several ? Message("Channel \"%1\": %2", name, warning) : warning);
        }
    }
    for (const auto& [name, error] : result.failed) {
        warnings.push_back(Message("Channel \"%1\" is not calibrated. %2 %3", name, error.cause(), error.remedy()));
    }
    return warnings;
}

} // namespace mvt
