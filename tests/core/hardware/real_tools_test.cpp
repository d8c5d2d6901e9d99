#include "tests/core/hardware/boards.hpp"
#include "tests/support/process.hpp"

#include "mvt/hardware/formats/ladder_import.hpp"
#include "mvt/hardware/formats/safe_text.hpp"
#include "mvt/io/text/text_encoding.hpp"

namespace mvt::test {

/// Hands each export to the tool that would read it, and reads the same numbers back.
class RealToolsTest : public QObject {
    Q_OBJECT

    static LadderExport currentDesign() {
        QFETCH_GLOBAL(const QString, dac);
        QFETCH_GLOBAL(const int, channels);
        QFETCH_GLOBAL(const int, thresholds);
        const std::string base = dac.section(' ', 0, 0).toStdString();
        LadderExport design =
            boardDesign(profileWith(base, base == "generic" ? R"("bits": 10)" : ""), channels, thresholds);
        design.bareCodes = dac.endsWith("bare");
        design.simulated = true;
        design.name = design.origin = design.profile->part = design.channels[0].channel = hostileName;
        return design;
    }

    static QString listed(const std::vector<std::uint32_t>& numbers) {
        QStringList lines;
        for (const std::uint32_t number : numbers) {
            lines << QString::number(number);
        }
        return lines.join('\n');
    }

    static QString wordsAndCodes(const LadderExport& design) {
        return listed(wordsOf(design)) + '\n' + listed(codesOf(design));
    }

    static std::string named(const char* source, const LadderExport& design) {
        const std::string identifier = identifierFor(design.name);
        return QString(source)
            .replace("@id", identifier.c_str())
            .replace("@ID", upperCase(identifier).c_str())
            .toStdString();
    }

    static std::string bytesOf(const LadderExport& design, std::endian order) {
        const std::size_t width = (boardOf(design).wordBits + 7) / 8;
        std::string bytes;
        for (const SpiWord word : wordsOf(design)) {
            for (std::size_t i = 0; i < width; ++i) {
                bytes += static_cast<char>(word >> 8 * (order == std::endian::big ? width - 1 - i : i));
            }
        }
        return bytes;
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("dac");
        QTest::addColumn<int>("channels");
        QTest::addColumn<int>("thresholds");
        for (const char* dac : {"ad5668", "dac80508", "ad5328", "generic", "ad5628 bare"}) {
            QTest::newRow(dac) << dac << 1 << 8;
        }
        QTest::newRow("one word") << "ltc2600" << 1 << 1;
        QTest::newRow("a board") << "ltc2656" << 64 << 8;
    }

    void icarusReadsTheMemFile() {
        const Scratch scratch;
        const LadderExport design = currentDesign();
        scratch.write("rom.mem", rendered(design, "mem"));
        scratch.write("top.v", QString(R"(module top; reg [%1:0] rom [0:%2]; integer i;
            initial begin $readmemh("rom.mem", rom); for (i = 0; i <= %2; i = i + 1) $display("%3", rom[i]); end
            endmodule)")
                                   .arg(boardOf(design).wordBits - 1)
                                   .arg(wordsOf(design).size() - 1)
                                   .arg("%0d")
                                   .toStdString());
        QCOMPARE(runShell("iverilog -o top top.v && vvp top", scratch.name(".")), listed(wordsOf(design)));
    }

    void icarusCompilesThePackage() {
        const Scratch scratch;
        const LadderExport design = currentDesign();
        scratch.write("ladder.sv", rendered(design, "verilog"));
        scratch.write("top.sv", named(R"(module top; import @id_pkg::*; initial begin
            for (int i = 0; i < WORD_COUNT; i++) $display("%0d", word(i));
            for (int i = 0; i < INPUTS * THRESHOLDS; i++) $display("%0d", code(i));
            end endmodule)",
                                      design));
        QCOMPARE(runShell("iverilog -g2012 -o top ladder.sv top.sv && vvp top", scratch.name(".")),
                 wordsAndCodes(design));
    }

    void ghdlCompilesThePackage() {
        const LadderExport design = currentDesign();
        for (const char* standard : {"93", "08"}) {
            const Scratch scratch;
            scratch.write("ladder.vhd", rendered(design, "vhdl"));
            scratch.write("top.vhd",
                          named(R"(library ieee; use ieee.numeric_std.all; use std.textio.all; use work.@id_pkg.all;
                entity top is end;
                architecture test of top is begin process variable text : line; begin
                for i in WORDS'range loop write(text, to_integer(unsigned(WORDS(i)))); writeline(output, text); end loop;
                for i in CODES'range loop write(text, CODES(i)); writeline(output, text); end loop;
                wait; end process; end;)",
                                design));
            QCOMPARE(
                runShell(QString("ghdl -a --std=%1 ladder.vhd top.vhd && ghdl --elab-run --std=%1 top").arg(standard),
                         scratch.name(".")),
                wordsAndCodes(design));
        }
    }

    void gccCompilesTheHeader() {
        const Scratch scratch;
        const LadderExport design = currentDesign();
        scratch.write("ladder.h", rendered(design, "c"));
        scratch.write("main.c", named(R"(#include <stdio.h>
            #include "ladder.h"
            #include "ladder.h"
            int main(void) {
                for (int i = 0; i < @ID_WORD_COUNT; ++i) { printf("%u\n", @id_words[i]); }
                for (int i = 0; i < @ID_INPUTS * @ID_THRESHOLDS; ++i) { printf("%u\n", @id_codes[i]); }
            })",
                                      design));
        QCOMPARE(runShell("gcc -std=c99 -Wall -Wextra -pedantic -Werror main.c && ./a.out", scratch.name(".")),
                 wordsAndCodes(design));
    }

    void srecCatReadsMifAndHex() {
        const Scratch scratch;
        const LadderExport design = currentDesign();
        scratch.write("rom.mif", rendered(design, "mif"));
        scratch.write("rom.hex", rendered(design, "hex"));
        QCOMPARE(runShell("srec_cat rom.mif -mif -o mif.bin -binary && srec_cat rom.hex -intel -o hex.bin -binary",
                          scratch.name(".")),
                 "");
        QCOMPARE(readFile(scratch.path("hex.bin")), bytesOf(design, std::endian::big));
        // It stores a word of a .mif with the lowest byte first.
        QCOMPARE(readFile(scratch.path("mif.bin")), bytesOf(design, std::endian::little));
    }

    void whatSrecCatWritesIsImported() {
        const Scratch scratch;
        LadderExport design = currentDesign();
        design.bareCodes = false;
        scratch.write("rom.hex", rendered(design, "hex"));
        QCOMPARE(runShell("srec_cat rom.hex -intel -o long.hex -intel", scratch.name(".")), "");
        QCOMPARE(codesOf(importLadders(scratch.path("long.hex"), {design.profile}).design), codesOf(design));
    }

    void hexGoesBeyond64Kilobytes() {
        QFETCH_GLOBAL(const QString, dac);
        const Scratch scratch;
        const LadderExport design = boardDesign(findProfile(dac.section(' ', 0, 0).toStdString()), 4200, 8);
        scratch.write("rom.hex", rendered(design, "hex"));
        QCOMPARE(runShell("srec_cat rom.hex -intel -o hex.bin -binary", scratch.name(".")), "");
        QVERIFY(readFile(scratch.path("hex.bin")) == bytesOf(design, std::endian::big));
        QVERIFY(codesOf(importLadders(scratch.path("rom.hex"), {design.profile}).design) == codesOf(design));
    }
};

MVT_TEST_SUITE(RealToolsTest)

} // namespace mvt::test

#include "real_tools_test.moc"
