#include "tests/support/reading.hpp"

#include <cmath>

namespace mvt::test {

class TextTableTest : public QObject {
    Q_OBJECT

    ReadingScratch scratch_;

private slots:
    void vendorsExportsAreRead_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("channel");
        const QByteArray rows = "-2e-9,0.5\n0,0.25\n2e-9,-0.75\n";
        QTest::newRow("TDS3000") << rows << "waveform";
        QTest::newRow("TBS1000") << QByteArray(
                                        "Record Length,3e+00,,-2e-9,  0.5,\nSource,CH2,,00.0,0.25,\n,,,2e-9,-00.75,\n")
                                 << "CH2";
        QTest::newRow("MSO") << "Model,MSO64\nSample Interval,2e-9\n,\n\nLabels,\nTIME,CH1\n" + rows << "CH1";
        QTest::newRow("LeCroy") << "LECROYWR,1,Waveform\nSegments,1,SegmentSize,3\nSegment,TrigTime,"
                                   "TimeSinceSegment1\n#1,x,0\nTime,Ampl\n" +
                                       rows
                                << "Ampl";
        QTest::newRow("Keysight") << "x-axis,1\nsecond,Volt\n-4e-9,\n" + rows + "+4.0E-09,\n"
                                  << "1";
        QTest::newRow("Rigol index")
            << QByteArray(
                   "X,CH1,D7-D0,Start,Increment,\nSequence,Volt,,-4e-9,2e-9\n1,0.5,0x1,\n2,0.25,0x1,\n3,-0.75,0x0,\n")
            << "CH1";
        QTest::newRow("Rigol with spare cells")
            << QByteArray("X,CH1,Start,Increment,\nSequence,Volt,-4e-9,2e-9\n1,0.5,0,0\n2,0.25,0,0\n3,-0.75,0,0\n")
            << "CH1";
        QTest::newRow("Rigol times") << ",CH2,\nSecond,Volt,\n" + QByteArray(rows).replace("\n", ", \n") << "CH2";
        QTest::newRow("Siglent") << "Record Length,Analog:3\nSample Interval,CH1:2e-9\nVertical "
                                    "Units,CH1:V\nHorizontal Units,us\nSource,CH1\nSecond,Volt\n" +
                                        rows
                                 << "CH1";
        QTest::newRow("PicoScope") << QByteArray(
                                          "Zeit\tKanal A\n(us)\t(mV)\n\n-0,002\t500,0\n0,000\t250,0\n0,002\t-750,0\n")
                                   << "Kanal A";
        QTest::newRow("titled") << QByteArray("Run 7, bias 29 V\n2024\nTIME (NS);Anode [mV]\n-2;500\n0;250\n2;-750\n")
                                << "Anode";
        QTest::newRow("ruled") << QByteArray("Time (ns),Anode (mV)\n---,---\n-2,500\n0,250\n2,-750\n") << "Anode";
        QTest::newRow("time last") << QByteArray("Anode (mV),Time (ns),Note\n500,-2,ok\n250,0,\n-750,2,late\n")
                                   << "Anode";
        QTest::newRow("savetxt") << QByteArray("# time (ns) anode (mV)\n-2 500\n0 250\n2 -750\n") << "anode";
        QTest::newRow("remark below headings")
            << QByteArray("# t (ns),anode (mV)\n# run 5\n-2,500\n0,250\n2,-750\n") << "anode";
        QTest::newRow("title with a number")
            << QByteArray("511 keV\nt(ns) anode(mV)\n-2 500\n0 250\n2 -750\n") << "anode";
        QTest::newRow("date above") << "2024,10,05\ntime,anode\n" + rows << "anode";
        QTest::newRow("interval in ns") << QByteArray("Sample Interval,2,ns\ntime,anode\n-2,0.5\n0,0.25\n2,-0.75\n")
                                        << "anode";
        QTest::newRow("source columns") << QByteArray(
                                               "time_ns,event,channel,anode\n-2,7,1,0.5\n0,7,1,0.25\n2,7,1,-0.75\n")
                                        << "anode";
        QTest::newRow("pandas") << QByteArray(",time_ns,anode_mV\n0,-2,500\n1,0,250\n2,2,-750\n") << "anode";
    }

    void vendorsExportsAreRead() {
        QFETCH(QByteArray, text);
        QFETCH(QString, channel);
        const DataSet data = scratch_.open(text.toStdString());
        const Waveform waveform = data.read(0).waveform;
        QCOMPARE(data.channelNames(), std::vector{channel.toStdString()});
        QCOMPARE(data.channel().unit, Unit::Volt);
        QCOMPARE(data.channel().samples, 3U);
        QCOMPARE(waveform.values, (std::vector{0.5, 0.25, -0.75}));
        MVT_CLOSE(waveform.start, -2_ns, 1e-12);
        MVT_CLOSE(data.interval(), 2_ns, 1e-12);
    }

    void aRecordEndsWhereTimeStartsAgain() {
        const std::string text = lecroyText({});
        MVT_HOLDS_CODES(scratch_.open(text), {}, 0.01);
        MVT_HOLDS_CODES(scratch_.open(text.substr(text.find("Time,Ampl") + 11)), {}, 0.01);
        for (const std::size_t lost : {3, 20, 200}) {
            const DataSet cut = scratch_.open(text.substr(0, text.size() - lost));
            MVT_HOLDS_CODES(cut, {2, 64}, 0.01);
            MVT_CONTAINS(warningsOf(cut), "cut short");
        }
        const DataSet listed = scratch_.open("event,time (ns),v\n0,0,1.5\n0,1,2\n0,2,1\n1,0,3\n1,1,4\n");
        QCOMPARE(listed.read(1).waveform.values, (std::vector{3.0, 4.0}));
    }

    void aChannelNumberIsNoVoltage() {
        for (const std::string name : {"board", "module", "channel", "chan", "ch", "nB", "nC"}) {
            const std::string headings = "time (ns)," + name + ",anode\n";
            const DataSet data = scratch_.open(headings + "0,3,0.5\n1,3,0.25\n2,3,0.75\n");
            QCOMPARE(data.channelNames(), std::vector<std::string>{"anode"});
            QCOMPARE(data.read(0).waveform.values, (std::vector{0.5, 0.25, 0.75}));
            MVT_REFUSES(scratch_.open(headings + "0,3,0.5\n1,3,0.25\n0,4,0.5\n1,4,0.25\n"), "more than one channel");
            QCOMPARE(scratch_.open(headings + "0,0.5,1\n1,0.25,2\n2,0.75,1\n").channelNames().front(), name);
        }
    }

    void aRecordEndsWithItsEvent() {
        for (const char* text :
             {"event,time (ns),v\n0,0,1.5\n0,1,2\n0,2,1\n1,50,3\n1,51,4\n", "event,v\n0,1.5\n0,2\n0,1\n1,3\n1,4\n"}) {
            const DataSet data = scratch_.open(text);
            QCOMPARE(data.size(), 2U);
            QCOMPARE(data.read(1).waveform.values, (std::vector{3.0, 4.0}));
        }
        MVT_REFUSES(scratch_.open("channel,t (ns),v\n0,0,1.5\n0,1,2\n1,0,3\n1,1,4\n"),
                    "line 4: The rows belong to more");
        QCOMPARE(scratch_.open("waveform\n1.5\n2\n1\n").read(0).waveform.values, (std::vector{1.5, 2.0, 1.0}));
    }

    void timesAndStampsWithoutHeadingsAreNoSamples() {
        const Extent extent{10, 64};
        const QStringList rows = QString::fromStdString(tableOfRows(extent)).split('\n');
        std::string numbered;
        std::string stamped;
        std::string listed;
        for (int row = 0; row < 10; ++row) {
            numbered += QString("%1,%2\n").arg(row).arg(rows[row]).toStdString();
            stamped += QString("%1,%2,%3\n").arg(row).arg(1000 + row * row).arg(rows[row]).toStdString();
            listed += QString("%1,%2e-9,%3.5\n").arg(row).arg(2 * row).arg(row % 3).toStdString();
        }
        std::string counted;
        std::string even;
        std::string uneven;
        for (int i = 0; i < 64; ++i) {
            counted += ',' + std::to_string(i);
            even += ',' + std::to_string(2 * i) + "e-9";
            uneven += ',' + std::to_string(4 * i + i % 2) + "e-9";
        }
        MVT_HOLDS_CODES(scratch_.open(stamped), extent);
        MVT_HOLDS_CODES(scratch_.open("time (ns)" + counted + '\n' + numbered), extent);
        MVT_HOLDS_CODES(scratch_.open(even + '\n' + numbered), extent);
        MVT_CLOSE(scratch_.open(even + '\n' + numbered).interval(), 2_ns, 1e-9);
        MVT_HOLDS_CODES(scratch_.open(uneven + '\n' + numbered), extent);
        MVT_CLOSE(scratch_.open(uneven + '\n' + numbered).read(9).waveform.times.at(3), 13_ns, 1e-12);
        QCOMPARE(scratch_.open(listed).read(0).waveform.values[2], 2.5);
        MVT_CLOSE(scratch_.open(listed).interval(), 2_ns, 1e-9);
    }

    void aRowThatBeginsWithGapsIsStillAPulse() {
        const DataSet data =
            scratch_.open("1,2,3,4,5,6\n,,3,9,5,4\n2,1,7,4,5,1\n", {.layout = {.pulsesIn = PulsesIn::Rows}});
        QCOMPARE(data.size(), 3U);
        QCOMPARE(data.read(1).waveform.values[3], 9.0);
    }

    void pulsesMayBeRowsOrColumns() {
        for (const Extent extent : {Extent{3, 64}, Extent{40, 64}, Extent{300, 64}}) {
            MVT_HOLDS_CODES(scratch_.open(tableOfRows(extent)), extent);
            MVT_HOLDS_CODES(scratch_.open(tableOfColumns(extent, false)), extent);
            const DataSet timed = scratch_.open(tableOfColumns(extent, true));
            MVT_HOLDS_CODES(timed, extent);
            MVT_CLOSE(timed.interval(), 2_ns, 1e-9);
            QCOMPARE(timed.channel().unit, Unit::Count);
        }
        MVT_CONTAINS(warningsOf(scratch_.open(tableOfRows({}))), "Each row is read as a pulse");
        MVT_HOLDS_CODES(scratch_.open("t,pulse_1,pulse_2,pulse_3\n" + tableOfColumns({}, true)), {});
        QCOMPARE(scratch_.open("t,CH1,CH2,CH3\n" + tableOfColumns({}, true)).channelNames().size(), 3U);
    }

    void labelsAndHeadingsOfRowsAreNoSamples() {
        std::string numbers;
        std::string names;
        std::string times;
        for (int i = 0; i < 64; ++i) {
            numbers += ',' + std::to_string(i);
            names += ",s" + std::to_string(i);
            times += ',' + std::to_string(2 * i);
        }
        const QStringList rows = QString::fromStdString(tableOfRows({})).split('\n');
        const auto labelled = [&](const QString& pattern) {
            return (pattern.arg(0) + rows[0] + '\n' + pattern.arg(1) + rows[1] + '\n' + pattern.arg(2) + rows[2])
                .toStdString();
        };
        MVT_HOLDS_CODES(scratch_.open(numbers.substr(1) + '\n' + tableOfRows({})), {});
        MVT_HOLDS_CODES(scratch_.open(numbers + '\n' + labelled("%1,")), {});
        MVT_HOLDS_CODES(scratch_.open("event,time,energy" + names + '\n' + labelled("%1,0.5,511,")), {});
        MVT_HOLDS_CODES(scratch_.open("event" + names + ",note\n" + replacedIn(labelled("%1,"), "\n", ",ok\n")), {});
        const DataSet timed = scratch_.open("time (ns)" + times + '\n' + labelled("shot %1,"));
        MVT_HOLDS_CODES(timed, {});
        MVT_CLOSE(timed.interval(), 2_ns, 1e-12);
    }

    void whatCannotBeToldIsAskedFor() {
        std::string level;
        for (int cell = 1; cell <= 400; ++cell) {
            level += cell % 20 == 0 ? "7\n" : "7,";
        }
        MVT_REFUSES(scratch_.open(level), "--pulses-in");
        QCOMPARE(scratch_.open(level, {.layout = {.pulsesIn = PulsesIn::Rows}}).size(), 20U);
        MVT_REFUSES(scratch_.open("time,v\n0,1.5\n0.2,2\n0.4,1\n").interval(), "--dt");
    }

    void unevenTimesAreKept() {
        const Waveform waveform = scratch_.open("t (ns),v\n0,0.5\n1,2\n3,1\n4,1\n").read(0).waveform;
        MVT_CLOSE(waveform.times.at(2), 3_ns, 1e-12);
        MVT_REFUSES(scratch_.open("t (ns),v\n0,1\n1,2\n2,1\n4,1\n3,1\n"), "line 6: The times do not rise");
        MVT_REFUSES(scratch_.open("t (ns),v\n0,1\n1,2\n2,1\n0,1\n2,1\n4,1\n"), "line 5: This record's sample interval");
    }

    void badSamplesKeepTheirPlace() {
        const std::vector<double> values =
            scratch_.open("t (ns),v\n0,0.5\n1,\n2,NaN\n3,#N/A\n4,1\n").read(0).waveform.values;
        QCOMPARE(values.size(), 5U);
        QVERIFY(std::isnan(values[1]) && std::isnan(values[2]) && std::isnan(values[3]));
        const Record clipped = scratch_.open("Time;A\n(ns);(V)\n0;0,5\n1;∞\n2;2\n3;-Infinity\n").read(0);
        QCOMPARE(clipped.waveform.values, (std::vector{0.5, 2.0, 2.0, 0.5}));
        QCOMPARE(clipped.highestValue, 2.0);
    }

    void otherContentIsRefusedWithTheReason() {
        const std::string rows = "0,1\n1e-9,0\n2e-9,1\n";
        MVT_REFUSES(scratch_.open("Model,MSO64\nWaveform Type,DIGITAL\nTIME,CH1_D0\n" + rows), "logic");
        MVT_REFUSES(scratch_.open("Model,MSO64\nWaveform Type,IQ\nTIME,I\n" + rows), "I/Q");
        MVT_REFUSES(scratch_.open("Frequency,Channel A\n(MHz),(dBu)\n" + rows), "spectrum");
        MVT_REFUSES(scratch_.open("Time,Probe\n(s),(mA)\n" + rows), "other units");
        MVT_REFUSES(scratch_.open("Time (ticks),v\n" + rows), "\"ticks\" is not a known unit");
        MVT_REFUSES(scratch_.open("t (ns),v (mV)\n0,00,1,69\n2,00,1,25\n4,00,-3,18\n"), "commas may mark both");
        MVT_REFUSES(scratch_.open("event,rise_1\n" + rows), "crossing times");
    }
};

MVT_TEST_SUITE(TextTableTest)

} // namespace mvt::test

#include "text_table_test.moc"
