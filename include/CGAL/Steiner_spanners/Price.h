#ifndef CGAL_STEINER_SPANNERS_PRICE_H
#define CGAL_STEINER_SPANNERS_PRICE_H

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersMeasures
/// What new edges cost under a `Prices_2`, in the unit of length, and split into its parts.
struct Price
{
  double on_plain_ground = 0; ///< for length that has no price of its own, and so costs itself
  double in_areas = 0;        ///< for length inside priced polygons
  double along_lines = 0;     ///< for length along priced lines
  double tolls = 0;           ///< for crossings

  /// The sum of the parts.
  double total() const { return on_plain_ground + in_areas + along_lines + tolls; }

  /// Adds each part of `other` to the same part of this.
  Price& operator+=(const Price& other)
  {
    on_plain_ground += other.on_plain_ground;
    in_areas += other.in_areas;
    along_lines += other.along_lines;
    tolls += other.tolls;
    return *this;
  }
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_PRICE_H
