#include "tests/support/container_samples.hpp"
#include "tests/support/reading.hpp"

#include "mvt/io/arrays/legend_codecs.hpp"
#include "mvt/simulate/random.hpp"

namespace mvt::test {

class MutationTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

    static std::string mutated(std::string bytes, Random& random) {
        for (std::size_t left = 1 + random.below(6); left > 0 && !bytes.empty(); --left) {
            // Headers come first, and hold most of what can go wrong.
            const std::size_t at =
                random.below(random.chance(0.5) ? std::min<std::size_t>(bytes.size(), 64) : bytes.size());
            switch (random.below(8)) {
            case 0: bytes.resize(random.below(bytes.size())); break;
            case 1: bytes.erase(at, 1 + random.below(8)); break;
            case 2: putNumber(bytes, at, std::array{0U, 1U, 0x7fffffffU, 0xffffffffU}.at(random.below(4))); break;
            case 3: bytes.insert(at, 1, bytes[random.below(bytes.size())]); break;
            default: bytes[at] = static_cast<char>(random.below(256));
            }
        }
        return bytes;
    }

    /// Whether every record has samples, and no more than announced.
    static bool keepsItsPromises(const DataSet& data) {
        bool kept = true;
        for (const DataSet& channel : data.everyChannel()) {
            for (std::size_t index = 0; index < channel.size(); ++index) {
                const std::size_t samples = channel.read(index).waveform.size();
                kept &= samples > 0 && samples <= channel.channel().longestRecord;
            }
        }
        return kept;
    }

private slots:
    void everyMutantIsReadOrRefused() {
        Random random(11);
        int refused = 0;
        for (const auto& [format, bytes] : sampleFiles()) {
            QCOMPARE(scratch_.open(bytes).format(), format);
            int read = 0;
            for (int round = 0; round < 300; ++round) {
                bool kept = true;
                const auto path = scratch_.write("mutant", mutated(bytes, random));
                ++(refusalOf([&] { kept = keepsItsPromises(DataSet({path})); }).isEmpty() ? read : refused);
                QVERIFY2(kept, format.c_str());
            }
            QVERIFY2(read > 0, format.c_str());
        }
        QVERIFY(refused > 1000);
    }

    void mutatedContainersAreReadOrRefused() {
        Random random(13);
        for (const auto& samples : {matlabSamples(), npzSamples(), archiveSamples()}) {
            int refused = 0;
            for (std::size_t round = 0; round < 600; ++round) {
                bool kept = true;
                const auto path = scratch_.write("mutant", mutated(samples[round % samples.size()], random));
                refused += refusalOf([&] { kept = keepsItsPromises(DataSet({path})); }).isEmpty() ? 0 : 1;
                QVERIFY(kept);
            }
            QVERIFY(refused > 100 && refused < 600);
        }
    }

    void mutatedCodecStreamsAreReadOrRefused() {
        using namespace std::string_literals;
        Random random(12);
        int refused = 0;
        for (int round = 0; round < 2000; ++round) {
            const std::string text = mutated("\0\3\0\3\0\x24\0\7\xff\xfe\x51\0"s, random);
            const std::vector<std::uint8_t> bytes(text.begin(), text.end());
            refused += refusalOf([&] { QCOMPARE(decodeSigcompress(bytes, 3, 0).size(), 3U); }).isEmpty() ? 0 : 1;
            refused += refusalOf([&] { QCOMPARE(decodeZigZagDifferences(bytes, 10).size(), 10U); }).isEmpty() ? 0 : 1;
        }
        QVERIFY(refused > 1000 && refused < 4000);
    }
};

MVT_TEST_SUITE(MutationTest)

} // namespace mvt::test

#include "mutation_test.moc"
