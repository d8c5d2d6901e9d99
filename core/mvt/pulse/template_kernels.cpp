#include "mvt/pulse/template_kernels.hpp"

#include <algorithm>
#include <array>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mvt/pulse/template_kernels.cpp"
#include <hwy/foreach_target.h>
// These headers must come after foreach_target.h.
#include "mvt/pulse/kernel_lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace mvt::kernel::HWY_NAMESPACE {
namespace {

using namespace pulse_lanes;

// With s the shape, the gradient is (s, p, q, 1), where p is the derivative by the onset and q that by the stretch.
void addTemplateResidualsIn(const TemplatePiece& piece, std::span<const double> samples, double start, double interval,
                            NormalEquations& sums) {
    const Tag tag;
    const std::size_t lanes = Lanes(tag);
    const auto& [c0, c1, c2, c3] = piece.cubic;
    const double gain = -piece.amplitude / piece.stretch;
    const double step = interval / piece.stretch;
    Vector position = MulAdd(Iota(tag, 0), all(step), all(start / piece.stretch));
    Vector ss = Zero(tag);
    Vector sp = ss;
    Vector sq = ss;
    Vector pp = ss;
    Vector pq = ss;
    Vector qq = ss;
    Vector sSum = ss;
    Vector pSum = ss;
    Vector qSum = ss;
    Vector rs = ss;
    Vector rp = ss;
    Vector rq = ss;
    Vector rSum = ss;
    Vector rr = ss;
    // The last vector is filled up with the baseline, and its spare lanes are masked.
    std::array<double, mostLanes> last{};
    last.fill(piece.baseline);
    const std::size_t whole = samples.size() - samples.size() % lanes;
    std::ranges::copy(samples.subspan(whole), last.begin());
    for (std::size_t i = 0; i < samples.size(); i += lanes) {
        const Vector x = Sub(position, all(piece.knot));
        Vector s = MulAdd(MulAdd(MulAdd(all(c3), x, all(c2)), x, all(c1)), x, all(c0));
        Vector p = MulAdd(MulAdd(all(3 * gain * c3), x, all(2 * gain * c2)), x, all(gain * c1));
        if (i == whole) {
            s = IfThenElseZero(FirstN(tag, samples.size() - whole), s);
            p = IfThenElseZero(FirstN(tag, samples.size() - whole), p);
        }
        const Vector q = Mul(p, position);
        const Vector recorded = LoadU(tag, i == whole ? last.data() : &samples[i]);
        const Vector r = NegMulAdd(all(piece.amplitude), s, Sub(recorded, all(piece.baseline)));
        ss = MulAdd(s, s, ss);
        sp = MulAdd(s, p, sp);
        sq = MulAdd(s, q, sq);
        pp = MulAdd(p, p, pp);
        pq = MulAdd(p, q, pq);
        qq = MulAdd(q, q, qq);
        sSum = Add(sSum, s);
        pSum = Add(pSum, p);
        qSum = Add(qSum, q);
        rs = MulAdd(r, s, rs);
        rp = MulAdd(r, p, rp);
        rq = MulAdd(r, q, rq);
        rSum = Add(rSum, r);
        rr = MulAdd(r, r, rr);
        position = Add(position, all(static_cast<double>(lanes) * step));
    }
    sums.cost += total(rr);
    sums.descent[0] += total(rs);
    sums.descent[1] += total(rp);
    sums.descent[2] += total(rq);
    sums.descent[3] += total(rSum);
    sums.curvature[0][0] += total(ss);
    sums.curvature[1][0] += total(sp);
    sums.curvature[1][1] += total(pp);
    sums.curvature[2][0] += total(sq);
    sums.curvature[2][1] += total(pq);
    sums.curvature[2][2] += total(qq);
    sums.curvature[3][0] += total(sSum);
    sums.curvature[3][1] += total(pSum);
    sums.curvature[3][2] += total(qSum);
    sums.curvature[3][3] += static_cast<double>(samples.size());
}

} // namespace
} // namespace mvt::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mvt::kernel {

// NOLINTNEXTLINE(readability-identifier-naming,modernize-avoid-c-arrays): Highway's table.
HWY_EXPORT(addTemplateResidualsIn);

void addTemplateResiduals(const TemplatePiece& piece, std::span<const double> samples, double start, double interval,
                          NormalEquations& sums) {
    HWY_DYNAMIC_DISPATCH(addTemplateResidualsIn)(piece, samples, start, interval, sums);
}

} // namespace mvt::kernel
#endif
