#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_MINIMUM_SPANNING_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_MINIMUM_SPANNING_TREE_H

#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/run/Instance.h>

#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The Euclidean minimum spanning tree in any dimension, by Boruvka's rounds on a kd-tree.
template <class P>
class Boruvka_tree
{
public:
  using NT = Number<P>;

  explicit Boruvka_tree(const Instance<P>& instance)
      : m_instance(instance), m_tree(instance.points), m_components(instance.size()),
        m_component(instance.size()), m_node_component(m_tree.number_of_nodes()),
        m_squared_clearance(instance.size(), 0)
  {}

  std::vector<Edge> build()
  {
    std::vector<Edge> edges;
    while (edges.size() + 1 < m_instance.size()) {
      label_components();
      std::vector<Exit> exits(m_instance.size());
      for (Index u = 0; u < m_instance.size(); ++u)
        improve(exits[m_component[u]], u);
      for (const Exit& exit : exits)
        if (exit.squared_length < infinity && m_components.join(exit.edge))
          edges.push_back(exit.edge);
    }
    return edges;
  }

private:
  /// The shortest edge out of a component.
  struct Exit
  {
    NT squared_length = infinity;
    Edge edge;
  };

  void label_components()
  {
    for (Index u = 0; u < m_instance.size(); ++u)
      m_component[u] = m_components.of(m_tree.input_index(u));
    for (Index i = m_tree.number_of_nodes() - 1; i >= Kd_tree<P>::root_node; --i) {
      const auto& node = m_tree.node(i);
      const Index first = m_component[node.begin];
      const std::size_t left = std::size_t{2} * i;
      const bool is_whole =
          m_tree.is_leaf(i)
              ? std::all_of(m_component.begin() + node.begin, m_component.begin() + node.end,
                            [&](Index c) { return c == first; })
              : m_node_component[left] == first && m_node_component[left + 1] == first;
      m_node_component[i] = is_whole ? first : no_index;
    }
  }

  void improve(Exit& exit, Index u)
  {
    const NT doubt = 1.0 + 2.0 * m_instance.margin();
    if (m_squared_clearance[u] > exit.squared_length * doubt)
      return;
    const P& p = m_tree.points()[u];
    m_tree.search(
        p,
        [&](Index node, const NT& gap) {
          return gap <= exit.squared_length * doubt && m_node_component[node] != m_component[u];
        },
        [&](Index v) {
          if (m_component[v] == m_component[u])
            return;
          const Exit other{squared_length(p, m_tree.points()[v]),
                           {m_tree.input_index(u), m_tree.input_index(v)}};
          if (m_instance.is_shorter(other.edge, other.squared_length, exit.edge,
                                    exit.squared_length))
            exit = other;
        });
    m_squared_clearance[u] = (std::max)(m_squared_clearance[u], exit.squared_length);
  }

  const Instance<P>& m_instance;
  Kd_tree<P> m_tree;
  Components m_components;
  std::vector<Index> m_component;
  std::vector<Index> m_node_component; ///< the component of all its points, if they have one
  std::vector<NT> m_squared_clearance; ///< no point of another component is nearer
};

/// \pre `instance` is not empty.
template <class P>
Plain_graph<P> minimum_spanning_tree(const Instance<P>& instance)
{
  Plain_graph<P> tree(instance.points);
  tree.edges = Boruvka_tree<P>(instance).build();
  return tree;
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_MINIMUM_SPANNING_TREE_H
