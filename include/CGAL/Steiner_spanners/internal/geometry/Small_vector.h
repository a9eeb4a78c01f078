#ifndef CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_SMALL_VECTOR_H
#define CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_SMALL_VECTOR_H

#include <boost/container/small_vector.hpp>

#include <cstddef>

namespace CGAL::Steiner_spanners::internal {

// GCC 12 wrongly warns of a read past the inline buffer wherever a small_vector is moved. It heeds
// these lines for all code that is inlined into the members below.
#if defined(__GNUC__) && __GNUC__ >= 11 && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wstringop-overread"
#endif

template <class T, std::size_t Capacity>
class Small_vector : public boost::container::small_vector<T, Capacity>
{
  using Base = boost::container::small_vector<T, Capacity>;

public:
  using Base::Base;

  Small_vector() = default;
  Small_vector(const Small_vector&) = default;
  Small_vector(Small_vector&&) noexcept = default;
  Small_vector& operator=(const Small_vector&) = default;
  Small_vector& operator=(Small_vector&&) noexcept = default;
  ~Small_vector() = default;
};

#if defined(__GNUC__) && __GNUC__ >= 11 && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_GEOMETRY_SMALL_VECTOR_H
