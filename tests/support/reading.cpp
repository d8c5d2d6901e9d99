#include "tests/support/reading.hpp"

namespace mvt::test {

QString differenceFromCodes(const DataSet& data, Extent extent, double gain, double offset) {
    if (data.size() != extent.records || data.channel().samples != extent.samples) {
        return QString("%1 records of %2 samples").arg(data.size()).arg(data.channel().samples);
    }
    for (std::size_t record = 0; record < extent.records; ++record) {
        const std::vector<double> values = data.read(record).waveform.values;
        for (std::size_t i = 0; i < std::max(values.size(), extent.samples); ++i) {
            const double value = i < values.size() ? values[i] : noValue;
            if (!(std::abs(value - gain * codeAt(record, i) - offset) <= 1e-9 * std::abs(gain))) {
                return QString("sample %1 of record %2 is %3").arg(i).arg(record).arg(value);
            }
        }
    }
    return {};
}

QString warningsOf(const DataSet& data) {
    QString text;
    for (const FileWarning& warning : data.warnings()) {
        text += QString::fromStdString(warning.source + ": " + warning.message.text() + '\n');
    }
    return text;
}

std::string replacedIn(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

} // namespace mvt::test
