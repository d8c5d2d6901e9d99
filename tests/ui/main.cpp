#include "tests/support/testing.hpp"

#include <QApplication>

int main(int argumentCount, char** arguments) {
    const QApplication application(argumentCount, arguments);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    return mvt::test::runSuites(argumentCount, arguments);
}
