#ifndef CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_STANDARD_NUMERICS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_STANDARD_NUMERICS_H

#include <mpfr.h>

#include <cfenv>

#if defined(__x86_64__) && defined(__SSE2_MATH__)
#include <xmmintrin.h>
#endif

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#warning "Steiner spanners: with -ffast-math or -ffinite-math-only, the stretch is not proven."
#elif defined(_M_FP_FAST)
#pragma message("Steiner spanners: with /fp:fast, the stretch is not proven.")
#endif

namespace CGAL::Steiner_spanners::internal {

/// While it lives, this thread computes as the proofs assume: it rounds to nearest, keeps
/// denormals, traps nothing, and gives MPFR its whole range of exponents. Then the settings that it
/// found return.
///
/// Each public call starts with one, before it reads a coordinate, and so does each thread.
class Standard_numerics
{
public:
  Standard_numerics() : m_was_standard(is_standard())
  {
    if (!m_was_standard) {
      std::fegetenv(&m_found);
      std::fesetenv(FE_DFL_ENV);
    }
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
  }

  Standard_numerics(const Standard_numerics&) = delete;
  Standard_numerics& operator=(const Standard_numerics&) = delete;

  ~Standard_numerics()
  {
    mpfr_set_emin(m_least_exponent);
    mpfr_set_emax(m_largest_exponent);
    if (!m_was_standard || !is_standard())
      std::fesetenv(m_was_standard ? FE_DFL_ENV : &m_found);
  }

private:
  /// May be false though the settings are right. It spares each edge length a costly switch.
  static bool is_standard()
  {
#if defined(__x86_64__) && defined(__SSE2_MATH__)
    constexpr unsigned status_flags = 0x3F;
    constexpr unsigned all_traps_masked = 0x1F80;
    return (_mm_getcsr() & ~status_flags) == all_traps_masked && std::fegetround() == FE_TONEAREST;
#else
    return false;
#endif
  }

  bool m_was_standard;
  std::fenv_t m_found{};
  mpfr_exp_t m_least_exponent = mpfr_get_emin();
  mpfr_exp_t m_largest_exponent = mpfr_get_emax();
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_NUMBERS_STANDARD_NUMERICS_H
