// Prints the D-optimal ladder of a typed pulse or, given a project, that project's ladder and measured error.
#include <mvt/mvt.hpp>

#include <iostream>

int main(int argumentCount, char** arguments) try {
    std::vector<double> thresholds;
    if (argumentCount > 1) {
        const auto design = mvt::api::Design::open(arguments[1]);
        thresholds = design.thresholds();
        std::cout << "measured sigma " << design.measuredError().sigma
                  << (design.simulated() ? " (simulated)\n" : "\n");
    } else {
        const mvt::api::Detector detector{.amplitude = 1.82,
                                          .decay = 40e-9,
                                          .rise = 9.7e-9,
                                          .baseline = 3.6e-3,
                                          .thermalNoise = 9.51e-3,
                                          .shotNoise = 1e-3,
                                          .tdcJitter = 5.77e-12};
        thresholds = mvt::api::designLadder(detector, 4, 0.816);
        std::cout << "bound on A " << mvt::api::predictedSigmas(detector, thresholds).value().amplitude << " V\n";
    }
    for (const double level : thresholds) {
        std::cout << level << " V\n";
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
