#include "tests/bench/peers.hpp"

int main(int argumentCount, char** arguments) {
    benchmark::Initialize(&argumentCount, arguments);
    mvt::bench::registerReading();
    mvt::bench::registerRootReading();
    mvt::bench::registerDesign();
    mvt::bench::registerFitting();
    mvt::bench::registerReconstruction();
    mvt::bench::registerCalibration();
    mvt::bench::registerEventTables();
    benchmark::RunSpecifiedBenchmarks();
}
