// Tektronix .isf: a text preamble and a curve, once or several times.

#include "mvt/io/file_format.hpp"
#include "mvt/io/record_index.hpp"
#include "mvt/io/text/table_reader.hpp"

#include <algorithm>
#include <cmath>

namespace mvt {
namespace {

/// A preamble is a few dozen short pairs, so the search for its curve stops here.
constexpr std::size_t longestIsfPreamble = 16384;

/// The "KEY value;" pairs before a curve.
class IsfPreamble {
public:
    IsfPreamble(const BinaryFile& file, std::size_t position) : position_(position) {
        const std::string text = file.readAtMost(position, longestIsfPreamble);
        for (std::size_t at = 0; at < text.size();) {
            at = std::min(text.find_first_not_of(" \r\n", at), text.size());
            const std::size_t keyEnd = std::min(text.find_first_of(" ;#", at), text.size());
            std::string key = lowerCase(std::string_view(text).substr(at, keyEnd - at));
            key.erase(0, key.rfind(':') + 1);
            if (key == "curv" || key == "curve") {
                curve_ = position + std::min(text.find_first_not_of(' ', keyEnd), text.size());
                return;
            }
            std::string value;
            bool quoted = false;
            for (at = keyEnd; at < text.size() && (quoted || text[at] != ';'); ++at) {
                quoted = quoted != (text[at] == '"');
                value.append(text[at] == '"' ? 0 : 1, text[at]);
            }
            entries_.emplace_back(std::move(key), withoutPadding(toUtf8(value)));
            ++at;
        }
        throw damagedFile(Message("The preamble is not followed by a curve."), position);
    }

    [[nodiscard]] std::size_t curve() const { return curve_; }

    /// A key may be shortened down to `shortest` letters.
    [[nodiscard]] std::string text(std::string_view key, std::size_t shortest) const {
        std::string value;
        for (const auto& [written, itsValue] : entries_) {
            if (written.size() >= shortest && key.starts_with(written)) {
                value = itsValue;
            }
        }
        return value;
    }

    [[nodiscard]] bool says(std::string_view key, std::size_t shortest, std::string_view value) const {
        return lowerCase(text(key, shortest)).starts_with(value);
    }

    [[nodiscard]] double number(std::string_view key, std::size_t shortest, std::optional<double> usual = {}) const {
        const std::string written = text(key, shortest);
        const auto value = written.empty() ? usual : parseNumber(written);
        if (!value || !std::isfinite(*value)) {
            throw damagedFile(Message("The preamble has no valid \"%1\".", key), position_);
        }
        return *value;
    }

private:
    std::vector<std::pair<std::string, std::string>> entries_;
    std::size_t position_;
    std::size_t curve_ = 0;
};

class TektronixIsfFile final : public IndexedBinaryFile {
public:
    explicit TektronixIsfFile(const std::filesystem::path& path) : IndexedBinaryFile(path) {
        const IsfPreamble first(file, 0);
        if (first.says("encdg", 3, "asc")) {
            readTextCurve(path, first);
            return;
        }
        order = first.says("byt_or", 5, "lsb") ? std::endian::little : std::endian::big;
        for (std::size_t position = addCurve(first); position < file.size();) {
            const std::string following = file.readAtMost(position, 16);
            if (!lowerCase(withoutPadding(following)).starts_with(":wfm")) {
                break;
            }
            try {
                position = addCurve(IsfPreamble(file, position));
            } catch (const Error& error) {
                notes.push_back(Message("A further curve is left out: %1", error.cause()));
                break;
            }
        }
    }

    [[nodiscard]] Record read(std::size_t channel, std::size_t number) const override {
        return textCurve_.empty() ? IndexedBinaryFile::read(channel, number)
                                  : index.record(channel, index.place(channel, number), textCurve_);
    }

private:
    static SampleType sampleTypeIn(const IsfPreamble& preamble) {
        const double bytes = preamble.number("byt_nr", 5);
        const bool isUnsigned = preamble.says("bn_fmt", 4, "rp");
        const bool isFloat = preamble.says("bn_fmt", 4, "fp");
        for (const auto& [name, type] : sampleTypeNames()) {
            if (static_cast<double>(bytesPerSample(type)) == bytes && isInteger(type) != isFloat &&
                name.starts_with('u') == isUnsigned) {
                return type;
            }
        }
        throw damagedFile(Message("The sample type is unknown, or disagrees with the sample size."), 0);
    }

    std::size_t addChannel(const IsfPreamble& preamble) {
        if (preamble.says("pt_fmt", 4, "env")) {
            throw notAVoltageTrace(Message("The file holds an envelope of extremes, not a voltage trace."));
        }
        if (preamble.says("wfmtype", 4, "dig") || preamble.says("wfmtype", 4, "rf")) {
            throw notAVoltageTrace(Message("The file holds logic channels or radio data, not a voltage trace."));
        }
        requireVoltsAgainstSeconds(preamble.text("yunit", 3), preamble.text("xunit", 3));
        const std::string description = preamble.text("wfid", 3);
        const std::string name = description.substr(0, description.find(','));
        const double gain = preamble.number("ymult", 3);
        const ChannelInfo info{.name = name.empty() ? unnamedChannel : name,
                               .interval = preamble.number("xincr", 3),
                               .coding = {sampleTypeIn(preamble), gain,
                                          preamble.number("yzero", 3, 0) - preamble.number("yoff", 3, 0) * gain}};
        requireValidScales(info, startIn(preamble), preamble.curve());
        return index.channelNamed(info);
    }

    static double startIn(const IsfPreamble& preamble) {
        return preamble.number("xzero", 3, 0) - preamble.number("pt_off", 4, 0) * preamble.number("xincr", 3);
    }

    /// Returns where the curve ends.
    std::size_t addCurve(const IsfPreamble& preamble) {
        const Bytes block(file.readAtMost(preamble.curve(), 11));
        const auto digits = static_cast<std::size_t>(block.view(1, 1).front() - '0');
        if (block.view(0, 1) != "#" || digits < 1 || digits > 9 ||
            !std::ranges::all_of(block.view(2, digits), isDigit)) {
            throw damagedFile(Message("The curve does not begin with its length."), preamble.curve());
        }
        const std::size_t length = std::stoul(std::string(block.view(2, digits)));
        const std::size_t first = preamble.curve() + 2 + digits;
        const std::size_t sampleSize = bytesPerSample(sampleTypeIn(preamble));
        if (length == 0 || length > file.size() - first) {
            throw fileWithoutRecords();
        }
        if (length % sampleSize != 0) {
            throw damagedFile(Message("The curve is no whole number of samples."), preamble.curve());
        }
        // The envelope that accompanies a trace is expected, and no loss.
        if (index.records() == 0 || !preamble.says("pt_fmt", 4, "env")) {
            requireRecordsWithinLimits(1, length / sampleSize);
            index.add(addChannel(preamble), {first, length / sampleSize, startIn(preamble)});
        }
        return first + length;
    }

    void readTextCurve(const std::filesystem::path& path, const IsfPreamble& preamble) {
        const std::size_t channel = addChannel(preamble);
        TableReader row(std::make_shared<const BinaryFile>(path), {}, {preamble.curve()}, file.size());
        if (row.next()) {
            textCurve_ = row.numbers();
        }
        if (textCurve_.empty() || static_cast<double>(textCurve_.size()) < preamble.number("nr_pt", 4, 0)) {
            throw fileWithoutRecords();
        }
        for (double& value : textCurve_) {
            value = index.info(channel).coding.decode(value);
        }
        index.add(channel, {preamble.curve(), textCurve_.size(), startIn(preamble)});
    }

    std::vector<double> textCurve_;
};

} // namespace

FileFormat tektronixIsfFormat() {
    return {.name = "tektronix-isf",
            .title = Message("Tektronix .isf"),
            .patterns = "*.isf",
            .recognises =
                [](const FileProbe& probe) {
                    const std::string tag = lowerCase(probe.start.substr(0, 5));
                    return tag == ":wfmp" || tag == ":wfmo";
                },
            .makeSource = selfDescribing<TektronixIsfFile>};
}

} // namespace mvt
