// Highway compiles a kernel's file once for each instruction set, so this guard lets the header in once for each.
#if defined(MVT_KERNEL_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef MVT_KERNEL_LANES
#undef MVT_KERNEL_LANES
#else
#define MVT_KERNEL_LANES
#endif

#include <hwy/highway.h>

#include <cstddef>

HWY_BEFORE_NAMESPACE();
/// The vectors that the kernels of all pulse families work on.
namespace mvt::kernel::HWY_NAMESPACE::pulse_lanes {

using namespace hwy::HWY_NAMESPACE;
inline constexpr std::size_t mostLanes = 8;
using Tag = CappedTag<double, mostLanes>;
using Vector = Vec<Tag>;

HWY_INLINE double total(Vector lanes) { return GetLane(SumOfLanes(Tag(), lanes)); }
HWY_INLINE Vector all(double value) { return Set(Tag(), value); }

} // namespace mvt::kernel::HWY_NAMESPACE::pulse_lanes
HWY_AFTER_NAMESPACE();

#endif
