#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_VECTORIZED_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_VECTORIZED_H

// Wide vector instructions, on the processors that have them, in a binary that runs on any.

namespace CGAL::Steiner_spanners::internal {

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
