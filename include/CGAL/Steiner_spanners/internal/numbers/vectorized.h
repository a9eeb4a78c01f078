#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_VECTORIZED_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_VECTORIZED_H

// What the processor offers beyond standard C++: prefetching, and wide vector instructions in a
// binary that runs without them too.

#include <cstddef>

namespace CGAL::Steiner_spanners::internal {

/// How many turns of a loop over vertices it takes to bring in a cache line.
inline constexpr std::size_t prefetch_distance = 8;

/// A hint that `address` will be read soon.
inline void prefetch([[maybe_unused]] const void* address)
{
#ifdef __GNUC__
  __builtin_prefetch(address);
#endif
}

#if defined(__GNUC__) && defined(__x86_64__) && !defined(__AVX2__)

template <class Work>
[[gnu::target("avx2"), gnu::flatten]] auto with_avx2(const Work& work)
{
  return work();
}

/// Runs `work()` as compiled for this processor. Fused multiply-add is not among the instructions
/// that this turns on, so the result is the same on every processor.
template <class Work>
auto vectorized(const Work& work)
{
  return __builtin_cpu_supports("avx2") ? with_avx2(work) : work();
}

#else

template <class Work>
auto vectorized(const Work& work)
{
  return work();
}

#endif

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_VECTORIZED_H
