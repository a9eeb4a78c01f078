#ifndef CGAL_STEINER_SPANNERS_COVER_ORIGIN_H
#define CGAL_STEINER_SPANNERS_COVER_ORIGIN_H

namespace CGAL::Steiner_spanners {

/// \ingroup PkgSteinerSpannersSpaceStages
/// How a point of a charging cover tree was picked.
enum class Cover_origin
{
  terminal, ///< level 0
  step_a,   ///< for its high degree
  step_b,   ///< for a piece of the spanning tree; level 1 has no others
  whole_set ///< as the root, when all points together are too few for a piece
};

} // namespace CGAL::Steiner_spanners

#endif // CGAL_STEINER_SPANNERS_COVER_ORIGIN_H
