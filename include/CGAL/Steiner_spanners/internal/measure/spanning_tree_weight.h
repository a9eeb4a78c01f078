#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_SPANNING_TREE_WEIGHT_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_SPANNING_TREE_WEIGHT_H

#include <CGAL/Steiner_spanners/internal/measure/minimum_spanning_tree.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The weight of the Euclidean minimum spanning tree. In the plane it is Kruskal's tree of the
/// Delaunay triangulation.
///
/// \pre `instance` is not empty.
template <class P>
Number<P> spanning_tree_weight(const Instance<P>& instance)
{
  if constexpr (std::is_same_v<P, Plane_point>) {
    using Kernel = Exact_predicates_inexact_constructions_kernel;
    using Structure =
        Triangulation_data_structure_2<Triangulation_vertex_base_with_info_2<Index, Kernel>>;
    std::vector<std::pair<Kernel::Point_2, Index>> sites;
    for (const P& p : instance.points)
      sites.emplace_back(Kernel::Point_2(p[0], p[1]), count_of(sites));
    const Delaunay_triangulation_2<Kernel, Structure> delaunay(sites.begin(), sites.end());

    std::vector<std::pair<double, Edge>> edges;
    for (const auto& [face, i] : delaunay.finite_edges()) {
      const Edge edge(face->vertex(delaunay.cw(i))->info(), face->vertex(delaunay.ccw(i))->info());
      edges.emplace_back(instance.squared_distance(edge), edge);
    }
    std::sort(edges.begin(), edges.end());
    Components components(instance.size());
    double weight = 0;
    for (const auto& [squared_length, edge] : edges)
      if (components.join(edge))
        weight += root(squared_length);
    return weight;
  } else {
    return minimum_spanning_tree(instance).weight();
  }
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_SPANNING_TREE_WEIGHT_H
