#include "tests/support/testing.hpp"

#include "mvt/base/statistics.hpp"
#include "mvt/io/crossings/event_source.hpp"

#include <random>

namespace mvt::test {

class HitListTest : public QObject {
    Q_OBJECT

    Scratch scratch_;
    std::vector<Message> warnings_;

    std::vector<CrossingRow> eventsOf(const std::string& text, const TableOptions& options = {}) {
        const auto source = openEvents(scratch_.write("hits.txt", text), 2, options);
        std::vector<CrossingRow> rows;
        for (auto row = source->next(); row; row = source->next()) {
            rows.push_back(std::move(*row));
        }
        warnings_ = source->warnings();
        return rows;
    }

    /// Gives each event's input, and its rises and falls in nanoseconds.
    QString listed(const std::string& text, const TableOptions& options = {}) {
        QStringList events;
        for (const CrossingRow& row : eventsOf(text, options)) {
            QString event = QString::fromStdString(row.channel) + ':';
            for (const CrossingPair& pair : row.edges) {
                event += QString(" %1 %2").arg(pair.rise / 1_ns).arg(pair.fall / 1_ns);
            }
            events << event;
        }
        return events.join(" | ");
    }

    TableOptions withMap(const std::string& text) { return {.map = scratch_.write("map.csv", text)}; }

private slots:
    void everyWayOfWritingHitsGivesTheSameEvents() {
        const QString expected = "0: 0 60 1.5 30 | 0: 0 40 nan nan";
        const char* shuffled = "Ch;Edge;Time (ps)\r\n0;falling;160000\r\n1;Rising;101500\r\n0;rising;100000\r\n"
                               "0;rise;2000000\r\n1;fall;130000\r\n0;f;2040000\r\n";
        for (const char* text :
             {"time_ns,channel,edge\n100,0,L\n101.5,1,L\n130,1,T\n160,0,T\n2000,0,L\n2040,0,T\n", shuffled,
              "time_ns,channel,edge\n100,0,0\n101.5,1,0\n130,1,1\n160,0,1\n2000,0,0\n2040,0,1\n",
              "time_ns,channel,edge\n100,0,1\n101.5,1,1\n130,1,0\n160,0,0\n2000,0,1\n2040,0,0\n",
              "toa,ch,tot\n100,0,60\n101.5,1,28.5\n2000,0,40\n",
              "input,threshold,time_us,width_ns\n0,1,0.1,60\n0,2,0.1015,28.5\n0,1,2,40\n",
              "event,ch,time_ns,tot_ns\n7,0,5,60\n7,1,6.5,28.5\n8,0,5,40\n"}) {
            QCOMPARE(listed(text), expected);
        }
        QCOMPARE(listed("// A comment\nTstamp_us TrgID Brd Ch E ToA_ns ToT_ns\n10.5 0 00 00 L 5 60\n00 01 L 6.5 28.5\n"
                        "20.5 1 00 00 L 5 40\n00 00 T 45 -\n"),
                 "0/0: 0 60 1.5 30 | 0/0: 0 40 nan nan");
    }

    void aMapSaysWhatEachChannelServes() {
        const std::string hits =
            "time_ns,channel,edge\n100,9,L\n101,4,L\n102,5,L\n110,0,L\n130,4,T\n150,5,T\n160,9,T\n";
        QCOMPARE(listed(hits, withMap("channel,input,threshold\n9,left,1\n4,left,2\n5,right,1\n")),
                 "left: 0 60 1 30 | right: 0 48 nan nan");
        MVT_CONTAINS(warnings_.at(0).text().c_str(), "does not list, such as 0");
        QCOMPARE(listed("time_ns,channel\n100,1\n160,2\n",
                        withMap("channel,input,threshold,edge\n1,a,1,rise\n2,a,1,fall\n")),
                 "a: 0 60 nan nan");
        MVT_REFUSES(listed(hits, withMap("channel,input,threshold\n9,a,0\n")),
                    "map.csv, line 2: \"0\" is not a threshold");
        MVT_REFUSES(listed(hits, withMap("channel,input,threshold\n9,a,1\n4,a,1\n")), "comes twice");
        MVT_REFUSES(listed(hits, withMap("channel,name\n9,a\n")), "a map's columns");
        QCOMPARE(listed(hits, withMap("channel,input,threshold\n9.0,a,1.0\n")), "a: 0 60 nan nan");
        MVT_REFUSES(listed(hits, withMap("channel,input,threshold\n77,a,1\n")),
                    "lists none of the hit list's channels");
        eventsOf(hits);
        MVT_CONTAINS(warnings_.at(0).text().c_str(), "Without a map");
    }

    void chatterJoinsItsPulseAndALostEdgeLeavesAGap() {
        QCOMPARE(
            listed(
                "time_ns,ch,edge\n0,0,L\n60,0,T\n1000,0,L\n1058,0,T\n1060,0,L\n1063,0,T\n2000,0,L\n2001,1,L\n2030,1,T\n"
                "2200,0,L\n2260,0,T\n2300,0,L\n2360,0,T\n4001,1,L\n4030,1,T\n4060,0,T\n"),
            "0: 0 60 nan nan | 0: 0 63 nan nan | 0: 0 nan 1 30 | 0: 0 60 nan nan | 0: 0 60 nan nan | 0: nan 59 0 29");
    }

    void chatterDoesNotReverseATriggeredList() {
        const QString expected = "0: 0 60 nan nan | 0: 0 63 nan nan";
        QCOMPARE(listed("event,time_ns,ch,edge\n7,0,0,1\n7,60,0,0\n8,0,0,1\n8,58,0,0\n8,60,0,1\n8,63,0,0\n"), expected);
        QCOMPARE(listed("event,time_ns,ch,edge\n7,0,0,0\n7,60,0,1\n8,0,0,0\n8,58,0,1\n8,60,0,0\n8,63,0,1\n"), expected);
    }

    void triggersStayApartAndKeepTheirNames() {
        const auto rows = eventsOf("event,timestamp_s,time_ns,ch,tot_ns\n5000,17,5,0,60\n5003,17,6,0,40\n");
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(rows[1].event, "5003");
        MVT_NEAR(rows[1].edges[0].fall, 40_ns, 1e-18);

        const auto run = [](int channel) {
            std::string text;
            for (int trigger = 0; trigger < 100; ++trigger) {
                text += std::to_string(trigger) + ',' + std::to_string(channel) + ",5,60\n";
            }
            return text;
        };
        const std::string headings = "event,ch,time_ns,tot_ns\n";
        MVT_REFUSES(eventsOf(headings + run(0) + run(1)), "Trigger 0 comes again");
        // The counter has started again.
        QCOMPARE(eventsOf(headings + run(0) + run(0)).size(), 200U);
    }

    void aLongRunKeepsItsPicoseconds() {
        MVT_NEAR(eventsOf("timestamp_ns,time_ps,ch,edge\n1700000000000000000,1,0,L\n1700000000000000000,60004,0,T\n")
                     .at(0)
                     .edges[0]
                     .fall,
                 60003.0_ps, 1e-20);
        const std::vector<CrossingRow> rows = eventsOf("time_ps,ch,edge\n90000000000000001,0,L\n90000000000000004,1,"
                                                       "L\n90000000000030003,1,T\n90000000000060002,0,T\n");
        MVT_NEAR(rows.at(0).edges[1].rise, 3.0_ps, 1e-20);
        MVT_NEAR(rows[0].edges[0].fall, 60001.0_ps, 1e-20);
        MVT_NEAR(static_cast<double>(rows[0].origin - 90000), 1.0_ps, 0.02_ps);
        MVT_NEAR(eventsOf("time (s);ch;edge\n9000,000000000001;0;L\n9000,000000060003;0;T\n").at(0).edges[0].fall,
                 60002.0_ps, 0.01_ps);
    }

    void aListLongerThanTheBufferNeedsOnlyARoughOrder() {
        constexpr int events = 80000;
        std::vector<std::string> lines;
        for (int event = 0; event < events; ++event) {
            const std::string channel = ',' + std::to_string(2 * (event % 3));
            lines.push_back(std::to_string(1000 * event) + channel + ",L\n");
            lines.push_back(std::to_string(1000 * event + 50 + event % 7) + channel + ",T\n");
        }
        std::mt19937 engine(1);
        for (auto block = lines.begin(); block != lines.end(); block += 1000) {
            std::shuffle(block, block + 1000, engine);
        }
        std::string text = "time_ns,ch,edge\n";
        std::ranges::for_each(lines, [&](const std::string& line) { text += line; });
        const std::vector<CrossingRow> rows = eventsOf(text);
        QCOMPARE(std::ssize(rows), events);
        for (int event = 0; event < events; event += 997) {
            QCOMPARE(rows[event].channel, std::to_string(event % 3));
            MVT_NEAR(rows[event].edges[0].fall, 1_ns * (50 + event % 7), 1e-18);
        }
        MVT_REFUSES(eventsOf(text + text.substr(text.find('\n') + 1)), "clock starts again");
    }

    void listsThatWouldBeMisreadAreRefused() {
        MVT_REFUSES(eventsOf("time_ns,ch,edge\n1,0,L\n2,0,X\n"), "line 3: \"X\" is not an edge");
        MVT_REFUSES(eventsOf("time_ns,ch\n1,0\n"), "which edge it is");
        MVT_REFUSES(eventsOf("time_ns,ch,edge\n1,0,L\n900,0,L\n"), "No rise in the hit list is followed by a fall");
        MVT_REFUSES(eventsOf("time_ns,ch,edge\nsoon,0,L\n"), "is not a time");
        MVT_REFUSES(eventsOf("time_ns,ch,tot\n1,0,60\n"), "states its unit");
        MVT_REFUSES(eventsOf("time,ch,edge\n0,0,L\n5000,0,T\n"), "Give the time unit");
        MVT_REFUSES(eventsOf("time_ns,ch,edge\n0,0,L\n50,0,T\n", {.channel = "5"}), "no event of channel \"5\"");
    }
};

MVT_TEST_SUITE(HitListTest)

} // namespace mvt::test

#include "hit_list_test.moc"
