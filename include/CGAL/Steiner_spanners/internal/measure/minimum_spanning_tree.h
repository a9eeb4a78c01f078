#ifndef CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_MINIMUM_SPANNING_TREE_H
#define CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_MINIMUM_SPANNING_TREE_H

#include <CGAL/Steiner_spanners/internal/geodesic/Geodesic_search.h>
#include <CGAL/Steiner_spanners/internal/geometry/Kd_tree.h>
#include <CGAL/Steiner_spanners/internal/graph/Components.h>
#include <CGAL/Steiner_spanners/internal/ground/Instance.h>

#include <map>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The minimum spanning tree in any dimension, by Boruvka's rounds on a kd-tree. Among obstacles
/// its edges stand for shortest paths, and it is a forest if some points have no path.
template <class P>
class Boruvka_tree
{
public:
  using NT = Number<P>;

  explicit Boruvka_tree(const Instance<P>& instance)
      : m_instance(instance), m_tree(instance.points), m_components(instance.size()),
        m_component(instance.size()), m_node_component(m_tree.number_of_nodes()),
        m_squared_clearance(instance.size(), 0)
  {
    if (instance.ground.has_obstacles())
      find_bent_links();
  }

  /// The weight of the tree, once `build()` has run.
  const NT& weight() const { return m_weight; }

  std::vector<Edge> build()
  {
    std::vector<Edge> edges;
    for (bool has_grown = true; has_grown && edges.size() + 1 < m_instance.size();) {
      label_components();
      std::vector<Exit> exits(m_instance.size());
      for (const Exit& link : m_bent_links)
        if (const Index a = m_components.of(link.edge.first), b = m_components.of(link.edge.second);
            a != b)
          for (const Index component : {a, b})
            if (link.squared_length < exits[component].squared_length)
              exits[component] = link;
      const std::vector<bool> is_done = finished_components();
      for (Index u = 0; u < m_instance.size(); ++u)
        if (!is_done[m_component[u]])
          improve(exits[m_component[u]], u);
      has_grown = false;
      for (const Exit& exit : exits) {
        if (exit.squared_length < infinity && m_components.join(exit.edge)) {
          edges.push_back(exit.edge);
          m_weight += root(exit.squared_length);
          has_grown = true;
        }
      }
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

  /// Finds the paths round corners that the tree may need, by one search from all points at once
  /// (Mehlhorn): each such path crosses once from the nodes nearest to one end to those of the
  /// other.
  void find_bent_links()
  {
    const Ground<P>& ground = m_instance.ground;
    Geodesic_search<P> geodesics(m_instance);
    const auto [search, nearest] = geodesics.search_from_all(first_numbers(m_instance.size()));
    std::map<Edge, NT> shortest;
    for (Index v = 0; v < ground.nodes(); ++v) {
      for (const Index next : ground.visibility_graph().neighbours[v]) {
        if (nearest[v] >= nearest[next])
          continue;
        const NT span = search.length_to(v) + length(ground.place(v), ground.place(next)) +
                        search.length_to(next);
        NT& least = shortest.try_emplace({nearest[v], nearest[next]}, span).first->second;
        least = (std::min)(least, span);
      }
    }
    for (const auto& [ends, span] : shortest)
      m_bent_links.push_back({squared(span), ends});
  }

  /// By component: whether it is forbidden, or holds all points of its part of the free space.
  std::vector<bool> finished_components()
  {
    std::vector<bool> is_done(m_instance.size(), false);
    if (!m_instance.ground.has_obstacles())
      return is_done;
    const std::vector<Index>& part = m_instance.ground.visibility_graph().part;
    std::map<Index, Index> components_in;
    for (Index u = 0; u < m_instance.size(); ++u)
      components_in[part[u]] += m_components.of(u) == u ? 1 : 0;
    for (Index u = 0; u < m_instance.size(); ++u)
      is_done[u] = part[u] == no_index || components_in[part[u]] == 1;
    return is_done;
  }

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
    Index hint = no_index;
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
                                    exit.squared_length) &&
              m_instance.ground.is_free(p, m_tree.points()[v], hint))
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
  std::vector<Exit> m_bent_links;
  NT m_weight = 0;
};

/// \pre `instance` is not empty.
template <class P>
Plain_graph<P> minimum_spanning_tree(const Instance<P>& instance)
{
  Plain_graph<P> tree(instance.points);
  tree.edges = Boruvka_tree<P>(instance).build();
  return tree;
}

/// The weight of that tree, which also heeds obstacles.
template <class P>
Number<P> minimum_spanning_weight(const Instance<P>& instance)
{
  Boruvka_tree<P> tree(instance);
  tree.build();
  return tree.weight();
}

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_MEASURE_MINIMUM_SPANNING_TREE_H
