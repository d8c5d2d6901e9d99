#include "tests/support/testing.hpp"

#include "mvt/characterise/peak_search.hpp"
#include "mvt/simulate/random.hpp"

#include <numbers>

namespace mvt::test {

/// Every spectrum here has its feature at one, and as few pulses as the training half of a short run.
class PeakSearchTest : public QObject {
    Q_OBJECT

    using Draw = std::function<double(Random&)>;
    static constexpr std::uint64_t seeds = 40;

    static Draw line(double fwhm) {
        return [=](Random& random) { return 1 + fwhm / fwhmPerSigma * random.normal(); };
    }

    /// Draws from Landau's distribution, blurred by photon statistics.
    static Draw muons(double scale, double blur) {
        return [=](Random& random) {
            const double angle = std::numbers::pi * random.uniform();
            const double landau = -angle / std::tan(angle) - std::log(random.exponential() * std::sin(angle) / angle);
            const double light = std::clamp(1 + scale * landau, 0.0, 10 * (1 + random.uniform()));
            return light + blur * std::sqrt(light) * random.normal();
        };
    }

    /// A gamma ray of this many electron masses is absorbed, or scatters once by Klein and Nishina's law.
    static Draw gammas(double energy, double absorbed, double fwhm) {
        return [=](Random& random) {
            double light = random.chance(absorbed) ? 1 : 0;
            while (light == 0) {
                const double cosine = 2 * random.uniform() - 1;
                const double kept = 1 / (1 + energy * (1 - cosine));
                light = 2 * random.uniform() < kept * kept * (kept + 1 / kept - 1 + cosine * cosine) ? 1 - kept : 0;
            }
            return light + fwhm / fwhmPerSigma * std::sqrt(light) * random.normal();
        };
    }

    static Draw falling(double length) {
        return [=](Random& random) { return 0.6 + length * random.exponential(); };
    }

    static std::vector<double> triggered(const Draw& draw, double level, std::uint64_t seed, std::size_t count = 400,
                                         double blur = 0.03) {
        Random random(seed);
        std::vector<double> heights;
        while (heights.size() < count) {
            if (const double height = draw(random); height > level * (1 + blur * random.normal())) {
                heights.push_back(height);
            }
        }
        return heights;
    }

    /// Returns the photopeak of each seed that has one.
    static std::vector<Photopeak> photopeaks(const Draw& draw, double level, std::size_t count = 400) {
        std::vector<Photopeak> found;
        for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
            if (const auto peak = findPhotopeak(triggered(draw, level, seed, count), 0)) {
                found.push_back(*peak);
            }
        }
        return found;
    }

    static void expectPeak(const Draw& draw, double level, double fwhm, double tolerance) {
        const std::vector<Photopeak> found = photopeaks(draw, level);
        QVERIFY2(found.size() >= 33, qPrintable(QString::number(found.size())));
        std::vector<double> widths;
        for (const Photopeak& peak : found) {
            MVT_NEAR(peak.mode, 1, fwhm / 2.5);
            widths.push_back(peak.fit.fwhm() / peak.fit.centre);
        }
        MVT_CLOSE(median(widths), fwhm, tolerance);
    }

private slots:
    void aLineReadsItsTrueWidth() {
        for (const double fwhm : {0.05, 0.1, 0.2, 0.3}) {
            expectPeak(line(fwhm), 0.1, fwhm, 0.04);
        }
    }

    void soDoesALineOverItsComptonContinuum() {
        for (const double fwhm : {0.1, 0.2}) {
            expectPeak(gammas(1, 0.42, fwhm), 0.1, fwhm, 0.06);
        }
    }

    void singlePhotonsAreAPeak() {
        for (const double fwhm : {0.6, 0.8}) {
            expectPeak(line(fwhm), 0.3, fwhm, 0.06);
        }
    }

    void muonsAreAPeakWithATail() {
        expectPeak(muons(0.06, 0.08), 0.1, 0.35, 0.15);
        expectPeak(muons(0.09, 0.14), 0.1, 0.55, 0.15);
        const Photopeak peak = findPhotopeak(triggered(muons(0.09, 0.14), 0.1, 1, 5000), 0).value();
        QVERIFY(peak.isBroad() && peak.fit.skew > 0.1);
    }

    void aComptonEdgeIsNoPeak() {
        for (const auto& [energy, fwhm] : {std::pair(1.0, 0.08), {1.0, 0.2}, {2.5, 0.05}, {2.5, 0.12}}) {
            QVERIFY(photopeaks(gammas(energy, 0, fwhm), 0.1).size() <= 6);
            QVERIFY(findPeaks(triggered(gammas(energy, 0, fwhm), 0.1, 1, 50'000), 0).empty());
        }
        // Nor is it one beside its own line.
        const std::vector<FittedPeak> peaks = findPeaks(triggered(gammas(2.5, 0.2, 0.05), 0.1, 1, 50'000), 0);
        QCOMPARE(peaks.size(), 1U);
        MVT_NEAR(peaks[0].centre, 1, 0.002);
    }

    void aTriggersCutIsNoPeak() {
        for (const double length : {0.15, 0.4, 1.0}) {
            QVERIFY(photopeaks(falling(length), 1).size() <= 4);
            QVERIFY(findPeaks(triggered(falling(length), 1, 1, 20'000), 0).empty());
        }
    }

    void whatATriggerLeavesOfAComptonContinuumIsNoPeakBesideItsLine() {
        for (std::uint64_t seed = 1; seed <= 5; ++seed) {
            const std::vector<FittedPeak> peaks = findPeaks(triggered(gammas(1, 0.4, 0.08), 0.5, seed, 2000, 0.01), 0);
            QCOMPARE(peaks.size(), 1U);
            MVT_NEAR(peaks[0].centre, 1, 0.01);
        }
    }

    void aCutThatNoiseHasBlurredIsKnownByTheNoise() {
        const std::vector<double> heights = triggered(falling(0.25), 1, 1, 2000, 0.12);
        QCOMPARE(triggerCut(heights, 0, 0.01), 0.0);
        const double cut = triggerCut(heights, 0, 0.2);
        QVERIFY(cut > 0 && findPeaks(heights, 0, cut).empty());
        // Single photons stand as near to the noise, but are wider than it.
        QCOMPARE(triggerCut(triggered(line(0.8), 0.3, 1), 0, 0.12), 0.0);
    }

    void backscatterIsNoPhotopeak() {
        const auto scattered = [](Random& random) {
            return random.chance(0.25) ? 1 + 0.2 * random.normal() : 7 * random.uniform();
        };
        QCOMPARE(findPeaks(triggered(scattered, 0.3, 1, 5000), 0).size(), 1U);
        QVERIFY(photopeaks(scattered, 0.3, 2000).empty());
    }

    void aKnownPeakIsFittedOnlyWhereThereIsOne() {
        const auto fitted = [](const std::vector<double>& all) {
            std::vector<double> members = all;
            std::erase_if(members, [](double height) { return std::abs(height - 1) > 0.1; });
            return fitKnownPeak(all, members);
        };
        MVT_CLOSE(fitted(triggered(line(0.3), 0.1, 1, 4000)).value().fwhm(), 0.3, 0.04);
        QVERIFY(!fitted(triggered([](Random& random) { return 3 * random.uniform(); }, 0.1, 1, 4000)));
        QVERIFY(!fitted(std::vector(100, 1.0)));
    }

    void theTailsOfEstimatesDoNotPassForBackground() {
        const std::vector<double> references = triggered(line(0.06), 0.1, 1, 2000);
        const FittedPeak known = fitKnownPeak(references, references).value();
        std::vector<double> estimates = references;
        Random random(2);
        for (double& estimate : estimates) {
            estimate = random.chance(0.3) ? estimate + 0.06 * random.normal() : std::lerp(1.0, estimate, 0.8);
        }
        const FittedPeak same = fitSamePeak(estimates, estimates, known).value();
        QCOMPARE(same.pulses, known.pulses);
        QVERIFY(same.sigma > 1.1 * fitKnownPeak(estimates, estimates).value().sigma);
    }
};

MVT_TEST_SUITE(PeakSearchTest)

} // namespace mvt::test

#include "peak_search_test.moc"
