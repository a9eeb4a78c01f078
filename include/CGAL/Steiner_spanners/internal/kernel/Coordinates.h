#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_COORDINATES_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_COORDINATES_H

#include <CGAL/Steiner_spanners/internal/geometry/point.h>
#include <CGAL/Steiner_spanners/internal/numbers/exact_numbers.h>

#include <stdexcept>
#include <string>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The caller's points, as a table of the kernel's numbers.
template <class FT>
class Coordinates
{
public:
  /// Throws `std::invalid_argument` unless the point is finite and like those before it.
  template <class Coordinate>
  void add(std::size_t dimension, const Coordinate& coordinate)
  {
    if (dimension == 0)
      refuse("has no coordinates");
    if (m_size > 0 && dimension != m_dimension)
      refuse("has dimension " + std::to_string(dimension) + ", but point 0 has dimension " +
             std::to_string(m_dimension));
    if (m_size == most_points)
      throw std::length_error("there are more than 2^30 points");
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      m_values.push_back(coordinate(axis));
      if (!is_finite_number(m_values.back()))
        refuse("has a coordinate that is not finite");
    }
    m_dimension = dimension;
    ++m_size;
  }

  Index size() const { return m_size; }
  std::size_t dimension() const { return m_dimension; }
  const FT* operator[](Index point) const { return m_values.data() + point * m_dimension; }

private:
  static constexpr Index most_points = 1U << 30U;

  [[noreturn]] void refuse(const std::string& fault) const
  {
    throw std::invalid_argument("point " + std::to_string(m_size) + " " + fault);
  }

  std::size_t m_dimension = 0;
  Index m_size = 0;
  std::vector<FT> m_values;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_COORDINATES_H
