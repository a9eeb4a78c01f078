#ifndef CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_SPLIT_TEST_H
#define CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_SPLIT_TEST_H

#include <CGAL/Steiner_spanners/internal/geometry/Numbering.h>
#include <CGAL/Steiner_spanners/internal/graph/Edge_index.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>

namespace CGAL::Steiner_spanners::internal {

/// Decides whether a given vertex that lies on an old edge may become a junction of it.
template <class P>
class Split_test
{
public:
  explicit Split_test(const Instance<P>& instance) : m_instance(instance)
  {
    for (const P& p : instance.points)
      m_numbers.insert(p);
  }

  /// Whether the edge ab may be split at `p`. An edge that is free must stay free.
  /// \pre All three are points of the instance.
  bool operator()(const P& a, const P& b, const P& p) const
  {
    return is_inside_edge(a, b, p, m_instance.rounding) &&
           m_instance.exact.may_split({m_numbers.find(a), m_numbers.find(b)}, m_numbers.find(p)) &&
           m_instance.ground.may_bend(a, b, p);
  }

private:
  const Instance<P>& m_instance;
  Numbering<P> m_numbers;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_EXTEND_SPLIT_TEST_H
