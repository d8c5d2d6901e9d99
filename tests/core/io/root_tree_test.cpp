#include "tests/support/reading.hpp"
#include "tests/support/root_samples.hpp"

#include "mvt/io/root/curve_series.hpp"
#include "mvt/io/root/root_table.hpp"
#include "mvt/io/root/tree.hpp"

#include <nlohmann/json.hpp>

#include <numeric>

namespace mvt::test {

/// The file, its trees and its curves, whatever their values mean.
class RootTreeTest : public QObject {
    Q_OBJECT

    using Rows = std::vector<std::vector<double>>;

    ReadingScratch scratch_;

    static root::ColumnPointer columnAt(const std::filesystem::path& path, const std::string& wanted) {
        const auto file = std::make_shared<const root::File>(path);
        std::vector<root::Tree> trees = root::readTrees(file);
        trees.push_back(root::curveSeriesOf(file, wanted));
        for (const root::Tree& tree : trees) {
            for (const root::ColumnPointer& column : tree.columns) {
                if ((tree.name.empty() ? "" : tree.name + '/') + column->info.path == wanted) {
                    return column;
                }
            }
        }
        throw std::runtime_error("no column " + wanted);
    }

    static Rows rowsOf(const root::Column& column, std::size_t entry) {
        root::Entry stored;
        column.read(entry, stored);
        Rows rows;
        for (const root::Numbers& row : stored.rows) {
            rows.push_back(row.values());
        }
        return rows;
    }

    root::ColumnPointer column(const RootSpec& spec, const std::string& wanted) {
        static int files = 0;
        return columnAt(scratch_.write("tree" + std::to_string(++files), rootFile(spec)), wanted);
    }

    static std::vector<double> growing(std::size_t entry) { return codesOf(entry, 10 * entry); }

    static bool holdsGrowing(const root::Column& column, std::size_t entries) {
        bool same = column.entries() == entries;
        for (std::size_t entry = entries; same && entry-- > 0;) {
            same = rowsOf(column, entry) == Rows{growing(entry)};
        }
        return same;
    }

    /// The manifest gives the values at index 0 of an array's first axis, which may be several of our rows.
    static Rows firstChannelOf(const root::Column& column, const nlohmann::json& expected) {
        const std::size_t rowsEach = rowsOf(column, 0).size() / expected.value("channels", std::size_t{1});
        Rows pulses(column.entries());
        for (std::size_t entry = 0; entry < pulses.size(); ++entry) {
            const Rows rows = rowsOf(column, entry);
            for (std::size_t row = 0; row < std::min(rowsEach, rows.size()); ++row) {
                pulses[entry].insert(pulses[entry].end(), rows[row].begin(), rows[row].end());
            }
        }
        return pulses;
    }

    static void checkAgainstManifest(const nlohmann::json& expected) {
        const Rows pulses = firstChannelOf(
            *columnAt(sharedPath("formats/more/" + expected["file"].get<std::string>()), expected["dataset"]),
            expected);
        QCOMPARE(pulses.size(), expected["pulses"].get<std::size_t>());
        QCOMPARE(pulses.front().size(), expected["samples"].get<std::size_t>());
        const auto first = expected["first"].get<std::vector<double>>();
        QVERIFY(std::equal(first.begin(), first.end(), pulses.front().begin()));
        QCOMPARE(pulses.back().empty(), expected["last"].is_null());
        QVERIFY(pulses.back().empty() || pulses.back().back() == expected["last"].get<double>());
        double sum = 0;
        for (const std::vector<double>& pulse : pulses) {
            sum = std::accumulate(pulse.begin(), pulse.end(), sum);
        }
        MVT_CLOSE(sum, expected["sum"].get<double>(), 1e-12);
    }

    static QStringList textsOf(std::span<const std::string> cells) {
        QStringList texts;
        for (const std::string& cell : cells) {
            texts << QString::fromStdString(cell);
        }
        return texts;
    }

private slots:
    void everyCodecIsReadInOneBlockOrMany() {
        const RootTreeSpec tree{.entries = 30, .branches = {vectorBranch<double>("v", "double", growing)}};
        const std::size_t plainSize = rootFile({.trees = {tree}}).size();
        for (const char* codec : {"ZL", "XZ", "L4", "ZS"}) {
            for (const std::size_t blockBytes : {3000, 0xffffff}) {
                const RootSpec spec{.trees = {tree}, .codec = codec, .blockBytes = blockBytes};
                QVERIFY(rootFile(spec).size() < plainSize / 2);
                QVERIFY2(holdsGrowing(*column(spec, "tree/v"), 30), codec);
            }
        }
    }

    void theOldestCodecIsNamed() {
        const RootSpec spec{.trees = {compassTree({})}, .codec = "ZL"};
        MVT_REFUSES(scratch_.open(replacedIn(rootFile(spec), "ZL\1", "CS\1")), "oldest algorithm");
    }

    void countedArraysAreReadHoweverTheirBasketsAreStored() {
        for (const unsigned variant : {0, 1, 2, 3, 4, 5, 6, 7}) {
            const RootTreeSpec tree{
                .name = "a/b/tree",
                .branches = {scalarBranch<std::int32_t>("n/I", [](std::size_t entry) { return 10 * entry; }),
                             arrayBranch<std::uint16_t>("w[n]/s", growing)},
                .lastBasketInTree = (variant & 1U) != 0,
                .listsStarts = (variant & 2U) != 0};
            QVERIFY(holdsGrowing(*column({.trees = {tree}, .widePositions = (variant & 4U) != 0}, "a/b/tree/w"), 12));
        }
    }

    void theLeavesOfOneBranchAreToldApart() {
        const auto entry = [](std::size_t number) {
            return rootText("label") + rootNumber(static_cast<std::int32_t>(10 * number)) +
                   rootValues<float>(growing(number)) + rootValues<std::int8_t>({-1, 2, 3, 4, 5, 6});
        };
        for (const bool listsStarts : {true, false}) {
            const RootSpec spec{
                .trees = {{.branches = {{.name = "event", .leaves = "text/C:n/I:w[n]/F:m[2][3]/B", .entry = entry}},
                           .listsStarts = listsStarts}}};
            QVERIFY(holdsGrowing(*column(spec, "tree/event/w"), 12));
            QVERIFY(rowsOf(*column(spec, "tree/event/m"), 7) == (Rows{{-1, 2, 3}, {4, 5, 6}}));
        }
    }

    void theMembersOfASplitClassAreRead() {
        const auto flagged = [](std::size_t entry) { return '\1' + rootValues<std::int16_t>(growing(entry)); };
        const auto array = [](std::size_t entry) { return rootList<float>(growing(entry)); };
        const auto fixed = [](std::size_t /*entry*/) { return rootValues<std::int16_t>({1, 2, 3, 4}); };
        const auto nested = [](std::size_t /*entry*/) {
            return withRootHeader(rootNumber<std::int32_t>(2) + rootList<std::uint8_t>({200}) +
                                  rootList<std::uint8_t>({}));
        };
        const RootBranch event{
            .name = "event",
            .typeName = "Event",
            .members = {
                {.name = "counted", .typeName = "short*", .entry = flagged, .memberCode = 42},
                {.name = "array", .typeName = "TArrayF", .entry = array, .memberCode = 62},
                {.name = "fixed", .typeName = "short", .entry = fixed, .memberCode = 22, .memberShape = {2, 2}},
                {.name = "nested", .typeName = "vector<vector<UChar_t> >", .entry = nested, .memberCode = 500}}};
        const RootSpec spec{.trees = {{.branches = {event, splitHits(20)}}}};
        QVERIFY(holdsGrowing(*column(spec, "tree/event/counted"), 12));
        QVERIFY(holdsGrowing(*column(spec, "tree/event/array"), 12));
        QVERIFY(rowsOf(*column(spec, "tree/event/fixed"), 3) == (Rows{{1, 2}, {3, 4}}));
        QVERIFY(rowsOf(*column(spec, "tree/event/nested"), 3) == (Rows{{200}, {}}));
        QVERIFY(rowsOf(*column(spec, "tree/hits/hits.fWave"), 3) == (Rows{codesOf(3, 20, 1000), codesOf(3, 20)}));
    }

    void theNewestCycleOfATreeIsRead() {
        const RootBranch branch = vectorBranch<float>("v", "float", growing);
        for (const bool closed : {true, false}) {
            const RootSpec spec{.trees = {{.name = "d/tree", .entries = 4, .branches = {branch}},
                                          {.name = "d/tree", .entries = 9, .branches = {branch}}},
                                .closed = closed};
            QVERIFY(holdsGrowing(*column(spec, "d/tree/v"), 9));
        }
    }

    void aFileWithoutDescriptionsSaysSo() {
        MVT_REFUSES(scratch_.open(rootFile({.trees = {compassTree({})}, .describesClasses = false})),
                    "lacks the description of its class TTree");
        MVT_REFUSES(scratch_.open(rootFile({.closed = false, .describesClasses = false})), "has not closed it");
    }

    void everyEntryOfTheManifestGivesItsValues() {
        MVT_NEEDS_SHARED("formats/more/manifest.json");
        int checked = 0;
        for (const nlohmann::json& expected :
             nlohmann::json::parse(readFile(sharedPath("formats/more/manifest.json")))) {
            if (expected["file"].get<std::string>().ends_with(".root") && !expected.contains("refuse")) {
                checkAgainstManifest(expected);
                QVERIFY2(!QTest::currentTestFailed(), expected.dump().c_str());
                ++checked;
            }
        }
        QVERIFY(checked >= 35);
    }

    void theManifestsRefusalsNameWhatCannotBeRead() {
        MVT_NEEDS_SHARED("formats/more/manifest.json");
        const auto open = [](const std::string& name) { return DataSet({sharedPath("formats/more/" + name)}); };
        MVT_REFUSES(open("test_int_float_rntuple_v1-0-0-0.root"), "is an RNTuple");
        MVT_REFUSES(open("uproot-small-evnt-tree-nosplit.root"), "tree/evt holds unsplit objects of the class Event,");
        MVT_REFUSES(open("uproot-issue-607.root"), "MGTree/event holds unsplit objects of the class MGTEvent,");
        MVT_REFUSES(open("uproot-issue-861.root"), "holds spectra");
    }

    void noPublicFileWithoutWaveformsPassesForOne() {
        MVT_NEEDS_SHARED("formats/more/manifest.json");
        int refused = 0;
        for (const auto& file : std::filesystem::directory_iterator(sharedPath("formats/more"))) {
            if (file.path().extension() == ".root") {
                const QString refusal = refusalOf([&] { static_cast<void>(DataSet({file.path()})); });
                QVERIFY2(!refusal.isEmpty() && !refusal.contains("damaged"), file.path().c_str());
                ++refused;
            }
        }
        QVERIFY(refused >= 30);
    }

    void aFlatTreeIsATableOfExactText() {
        const auto path = scratch_.write("crossings", rootCrossingsFile());
        QVERIFY(isRootFile(path));
        RootTable table(path);
        QCOMPARE(textsOf(table.headings()).join(' '), "event stamp rise_1 rise_2 fall_1 fall_2 note");
        QCOMPARE(textsOf(table.leftOut()), QStringList{"extra"});
        QCOMPARE(table.shareRead(), 0.0);
        QStringList rows;
        while (table.next()) {
            rows << QString::number(table.entry()) + ':' + textsOf(table.cells()).join(',');
        }
        QCOMPARE(rows, (QStringList{"0:65,18446744073709551615,1e-09,2.5e-09,0.1,0.3,",
                                    "1:66,18446744073709551614,1e-09,,0.1,,x",
                                    "2:67,18446744073709551613,1e-09,2.5e-09,0.1,0.3,xx"}));
        QCOMPARE(table.shareRead(), 1.0);
        QVERIFY(!table.next());
    }

    void aTableIsNotGuessedAmongTrees() {
        const auto treeWith = [](const std::string& name, const std::string& leaf) {
            return RootTreeSpec{.name = name,
                                .branches = {scalarBranch<float>(leaf, [](std::size_t entry) { return entry; })}};
        };
        const auto tableOf = [&](const RootSpec& spec) { return RootTable(scratch_.write("table", rootFile(spec))); };
        QCOMPARE(tableOf({.trees = {treeWith("log", "heat/F"), treeWith("hits", "T1/F")}}).headings().front(), "T1");
        MVT_REFUSES(tableOf({.trees = {treeWith("a", "T1/F"), treeWith("b", "T1/F")}}), "several trees");
        MVT_REFUSES(tableOf({.curves = {{"wave", codesOf(0)}}}), "no tree with entries");
        MVT_REFUSES(tableOf({.otherClasses = {"ROOT::RNTuple"}}), "RNTuple");
    }

    void otherFilesAreNoRootFiles() {
        QVERIFY(!isRootFile(scratch_.write("text", "root,rise_1\n0,1\n")));
        QVERIFY(!isRootFile(scratch_.write("empty", "")));
        QVERIFY(!isRootFile(scratch_.path("absent")));
        QVERIFY(!isRootFile(scratch_.path()));
    }
};

MVT_TEST_SUITE(RootTreeTest)

} // namespace mvt::test

#include "root_tree_test.moc"
