#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_FREE_SPACE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_FREE_SPACE_H

// What the calls need of obstacles. Only `Obstacles_2.h` brings in the triangulations behind it.

#include <CGAL/Steiner_spanners/internal/graph/Plain_graph.h>
#include <CGAL/Steiner_spanners/internal/run/Execution.h>

#include <array>
#include <memory>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Some numbered places are the nodes of a graph of sights: the terminals, and the corners.
template <class FT>
struct Sight_nodes
{
  std::vector<std::array<FT, 2>> places;
  std::vector<Index> terminals;
  std::vector<Index> of_corner; ///< by corner of the obstacles
};

/// Exact answers for one call, on the caller's thread.
template <class FT>
class Free_space
{
public:
  virtual ~Free_space() = default;

  /// Far outside the places of the nodes, nothing is.
  virtual bool is_free(const std::array<FT, 2>& a, const std::array<FT, 2>& b) const = 0;

  /// Free segments between nodes. Each two terminals have a shortest way along them that passes
  /// only corners, if they have a way at all.
  virtual std::vector<Edge> sights(const Execution& execution) const = 0;
};

template <class FT>
class Obstacle_set
{
public:
  virtual ~Obstacle_set() = default;

  /// Where a shortest way may bend.
  virtual const std::vector<std::array<FT, 2>>& corners() const = 0;
  virtual std::unique_ptr<Free_space<FT>> free_space(const Sight_nodes<FT>& nodes) const = 0;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_FREE_SPACE_H
