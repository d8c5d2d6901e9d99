#include "tests/support/testing.hpp"

#include <QApplication>

int main(int argumentCount, char** arguments) {
    // The tests must neither see nor change the user's preferences and lost work.
    const mvt::test::Scratch home;
    qputenv("XDG_CONFIG_HOME", home.path("config").c_str());
    qputenv("XDG_DATA_HOME", home.path("data").c_str());
    const QApplication application(argumentCount, arguments);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return mvt::test::runSuites(argumentCount, arguments);
}
