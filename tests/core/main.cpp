#include "tests/support/testing.hpp"

#include <QCoreApplication>

int main(int argumentCount, char** arguments) {
    // Property tests are seeded, so that a failure repeats.
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=1 max_success=300");
    }
    const QCoreApplication application(argumentCount, arguments);
    return mvt::test::runSuites(argumentCount, arguments);
}
