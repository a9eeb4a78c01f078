#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PATH_SEARCH_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PATH_SEARCH_H

#include <CGAL/Steiner_spanners/internal/connector/Port_graph.h>
#include <CGAL/Steiner_spanners/internal/graph/Min_heap.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// Finds the cheapest route from w to u that is short enough, where what is there is free:
///
///     price of what is new + rate * (route - |uw|) + price * (new junctions).
///
/// A step follows an edge, buys a stretch of a street, or builds a segment from port to port. A
/// node keeps its cheapest label in each class of detour, which makes this a resource-constrained
/// shortest path, solved roughly.
template <class P>
class Path_search
{
public:
  using Node = typename Port_graph<P>::Node;

  struct Costs
  {
    double shortest; ///< the pair's distance
    double longest;  ///< the bound on the route
    double rate;
    double price;
    double corners;  ///< on the shortest path
    double outright; ///< the price of building the shortest path
  };

  enum class Step : char
  {
    follows,
    buys,
    builds
  };

  struct Stop
  {
    Node node;
    Step step; ///< from here to the next stop

    bool adds_edge() const { return step != Step::follows; }
  };

  /// A route from w that ends at a vertex from which the network already leads to u.
  struct Path
  {
    std::vector<Stop> stops;

    /// What its new edges cost.
    double price(const Pair_frame<P>& frame) const
    {
      double sum = 0;
      for (std::size_t i = 0; i + 1 < stops.size(); ++i)
        sum += stops[i].adds_edge() ? frame.price(stops[i].node, stops[i + 1].node) : 0;
      return sum;
    }

    double route() const
    {
      double sum = stops.back().node.known;
      for (std::size_t i = 0; i + 1 < stops.size(); ++i)
        sum += span(i);
      return sum;
    }

    double span(std::size_t i) const
    {
      return length(stops[i].node.place, stops[i + 1].node.place);
    }
  };

  /// Returns the cheapest path, or nothing if none is cheaper than building the shortest path
  /// outright.
  std::optional<Path> find(const Port_graph<P>& graph, const Costs& costs)
  {
    m_graph = &graph;
    m_costs = costs;
    m_classes_per_length = classes / (costs.longest - 1);
    std::array<double, classes> unreached{};
    unreached.fill(infinity);
    m_least.assign(graph.nodes().size(), unreached);
    m_labels = {{0, 0, Port_graph<P>::start, no_index, Step::follows}};
    m_best = no_index;
    m_best_cost = costs.outright + costs.rate * (costs.shortest - 1) + costs.price * costs.corners;
    m_queue.clear();
    m_queue.push(0, 0);
    while (!m_queue.empty() && m_queue.top().key < m_best_cost)
      expand(m_queue.pop().item);
    if (m_best == no_index)
      return std::nullopt;
    Path path = trace();
    slide(path);
    return path;
  }

private:
  static constexpr std::size_t classes = 8;

  struct Label
  {
    double paid; ///< for segments and junctions
    double travelled;
    Index node;
    Index previous;
    Step step; ///< the last one

    bool is_built() const { return step == Step::builds; }
  };

  const Node& node(Index i) const { return m_graph->nodes()[i]; }
  double detour_of(const Label& label) const
  {
    return label.travelled + node(label.node).to_goal - 1;
  }
  double cost_of(const Label& label) const { return label.paid + m_costs.rate * detour_of(label); }
  double price_of(const Node& at) const { return at.is_new() ? m_costs.price : 0; }

  std::size_t class_of(const Label& label) const
  {
    return static_cast<std::size_t>(
        std::clamp(detour_of(label) * m_classes_per_length, 0.0, classes - 1.0));
  }

  /// Where two edges cross, they are not to be joined by a speck of a segment.
  bool is_speck(const Node& a, const Node& b, double span) const
  {
    return a.splits() && b.splits() && span < m_graph->spacing() / 8;
  }

  void expand(Index i)
  {
    const Label label = m_labels[i];
    if (cost_of(label) > m_least[label.node][class_of(label)])
      return;
    const Node& from = node(label.node);
    for (const Index number : m_graph->links_at(label.node)) {
      const auto& [nodes, factor] = m_graph->links()[number];
      const Index next = opposite(nodes, label.node);
      const double span = length(from.place, node(next).place);
      offer({label.paid + factor * span, label.travelled + span, next, i,
             factor > 0 ? Step::buys : Step::follows});
    }
    const double paid = label.paid + (label.is_built() ? 0 : price_of(from));
    const auto build_to = [&](Index next, double span) {
      offer({paid + span + price_of(node(next)), label.travelled + span, next, i, Step::builds});
    };
    if (const Index next = m_graph->next_on_path(label.node); next != no_index)
      build_to(next, length(from.place, node(next).place));
    // Two segments in a row are better than one only round a corner, or where prices change.
    if ((label.is_built() && from.corner == no_index && from.bend == no_index) ||
        !m_graph->is_port(label.node))
      return;
    const double most =
        m_best_cost - cost_of(label) - (paid - label.paid) +
        m_costs.rate *
            (std::max)(0.0, from.to_goal - length(from.place, node(Port_graph<P>::goal).place));
    for (const Index next : m_graph->ports()) {
      const Node& to = node(next);
      const double room = (std::min)(most, m_costs.longest - label.travelled - to.to_goal);
      if (const double square = squared_length(from.place, to.place);
          square < room * std::fabs(room) && next != label.node &&
          !is_speck(from, to, root(square)))
        build_to(next, root(square));
    }
  }

  /// A segment is first offered at its length, and is priced only if that would be an improvement.
  void offer(Label label, bool is_priced = false)
  {
    const double cost = cost_of(label);
    if (cost >= m_best_cost || detour_of(label) > m_costs.longest - 1)
      return;
    const double route = label.travelled + node(label.node).known;
    const double whole = label.paid + m_costs.rate * (route - 1);
    const bool is_best =
        route <= m_costs.longest && whole < m_best_cost && label.step != Step::follows;
    std::array<double, classes>& least = m_least[label.node];
    const std::size_t own = class_of(label);
    const bool is_open = cost < least[own];
    if ((!is_best && !is_open) ||
        (label.is_built() && !m_graph->see_each_other(m_labels[label.previous].node, label.node)))
      return;
    if (label.is_built() && !is_priced && m_graph->frame().has_prices()) {
      // A segment that would cost less runs along a street, and so may repeat what is built.
      label.paid += (std::max)(0.0, m_graph->surcharge(m_labels[label.previous].node, label.node));
      return offer(label, true);
    }
    if (is_best) {
      m_best = count_of(m_labels);
      m_best_cost = whole;
    }
    if (is_open) {
      for (std::size_t k = own; k < classes; ++k)
        least[k] = (std::min)(least[k], cost);
      m_queue.push(cost, count_of(m_labels));
    }
    m_labels.push_back(label);
  }

  /// The stops are the vertices on the way, and the ends of the segments.
  Path trace() const
  {
    Path path;
    if (const Node& last = node(m_labels[m_best].node); last.splits())
      path.stops.push_back({m_graph->frame().vertex_node(last.known_by), Step::follows});
    Step onward = Step::follows;
    for (Index i = m_best; i != no_index; i = m_labels[i].previous) {
      const Label& label = m_labels[i];
      if (onward != label.step || label.is_built() || !node(label.node).splits())
        path.stops.push_back({node(label.node), onward});
      onward = label.step;
    }
    std::reverse(path.stops.begin(), path.stops.end());
    return path;
  }

  /// Moves each junction along its edge, in ever smaller steps, while segment and cost both shrink.
  void slide(Path& path) const
  {
    double spare = m_costs.longest - path.route();
    for (double step = m_graph->spacing(); step > m_graph->spacing() / 32; step /= 2) {
      for (std::size_t i = 1; i + 1 < path.stops.size(); ++i) {
        for (const double signed_step : {step, -step}) {
          Node& here = path.stops[i].node;
          if (!here.splits())
            break;
          const Node& before = path.stops[i - 1].node;
          const Node& after = path.stops[i + 1].node;
          const bool ends_segment = path.stops[i - 1].step == Step::builds;
          const double span = length(m_graph->frame().vertex_node(here.edge.first).place,
                                     m_graph->frame().vertex_node(here.edge.second).place);
          const Node there = m_graph->frame().node_on(here.edge, here.share + signed_step / span);
          const double growth = length(before.place, there.place) +
                                length(there.place, after.place) - path.span(i - 1) - path.span(i);
          const Node& other = ends_segment ? before : after;
          const double segment = length(other.place, there.place);
          const auto price_at = [&](const Node& stop) {
            return (path.stops[i - 1].adds_edge() ? m_graph->frame().price(before, stop) : 0) +
                   (path.stops[i].adds_edge() ? m_graph->frame().price(stop, after) : 0);
          };
          const double saved = m_graph->frame().has_prices()
                                   ? price_at(here) - price_at(there)
                                   : length(other.place, here.place) - segment;
          if (Index hint = no_index;
              growth <= spare && saved > 0 && !is_speck(other, there, segment) &&
              m_costs.rate * growth + price_of(there) < saved + price_of(here) &&
              m_graph->frame().is_free(other, there, hint)) {
            spare -= growth;
            here = there;
          }
        }
      }
    }
  }

  const Port_graph<P>* m_graph = nullptr;
  Costs m_costs{};
  double m_classes_per_length = 1;
  std::vector<Label> m_labels;
  std::vector<std::array<double, classes>> m_least; ///< by node: the least cost up to each class
  Min_heap<double> m_queue;
  Index m_best = no_index;
  double m_best_cost = 1;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_PATH_SEARCH_H
