#ifndef CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_BUILDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_BUILDER_H

#include <CGAL/Steiner_spanners/internal/connector/Connector_ends.h>
#include <CGAL/Steiner_spanners/internal/geometry/Packed_rows.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>

namespace CGAL::Steiner_spanners::internal {

/// Gives a pair that fails its check the cheapest new segment that makes it hold.
///
/// A segment ab that makes a route of length R for the pair (u, w) costs
///   |ab| + charge * (R - |uw|) / epsilon + price * (new Steiner points).
template <class P>
class alignas(128) Connector_builder
{
public:
  using NT = Number<P>;

  Connector_builder(Network<P>& network, double epsilon, const NT& slack,
                    const NT& steiner_point_price)
      : m_network(network), m_own_epsilon((std::max)(epsilon, least_epsilon)), m_slack(slack),
        m_price(steiner_point_price)
  {}

  /// The new route is proven to be within the bound. `isolation` is the sum of the distances
  /// from the pair's ends to their nearest terminals.
  Outcome<NT> connector(const Failure<P>& failure, const NT& isolation)
  {
    const auto& [u, w, bound, forward, is_read_only, is_search_shared] = failure;
    if (const auto route = m_backward.explore(m_network, w, u, bound))
      return {*route}; // the same route, summed in another order, just fits

    const P& origin = m_network.point(u);
    const NT inverse_unit = 1.0 / length(origin, m_network.point(w));
    m_epsilon = m_own_epsilon + (std::min)(as_double(m_slack * inverse_unit), 1 / least_epsilon);
    m_spacing =
        std::clamp(spacing_at_one * std::sqrt(std::sqrt(m_epsilon)), least_spacing, spacing_at_one);
    const double emptiness = emptiness_for(as_double(isolation * inverse_unit));
    const Frame frame{origin, inverse_unit, stretch_for(emptiness),
                      squared(bound * Pair_handler<P>::reach)};
    const double charge = charge_for(emptiness) / m_epsilon;

    // Where rounding spoils a Steiner point, the vertices that are there may still serve.
    for (const double price : {base_price + as_double(m_price * inverse_unit), infinity}) {
      m_first_ends.collect(m_network, forward, w, frame, m_spacing);
      m_second_ends.collect(m_network, m_backward, u, frame, m_spacing);
      const auto choice = choose({frame.stretch, charge / (1 + charge), price / (1 + charge)});
      if (!choice)
        break;
      if (const auto plan = prove(*choice, bound, forward))
        return carry_out(*plan, is_read_only);
    }
    const P& goal = m_network.point(w);
    return carry_out({{u, u, origin}, {w, w, goal}, m_network.upper_length(origin, goal)},
                     is_read_only);
  }

private:
  using Candidate = typename Connector_ends<P>::Candidate;
  using Frame = typename Connector_ends<P>::Frame;

  // Lengths are relative to the pair's distance. The figures are means over uniform, clustered,
  // road-like and curve-like sets, for epsilon from 0.01 to 0.5.

  /// Candidates lie this far apart at epsilon = 1, and closer as its fourth root. At 0.25 the
  /// graphs are 1% heavier.
  static constexpr double spacing_at_one = 0.15;
  static constexpr double least_spacing = 0.02;
  /// What a Steiner point costs even at no price. Less gains under 1%, with many more points.
  static constexpr double base_price = 0.02;
  /// The charge for excess where a pair spans a void, as across a curve: many more pairs will lean
  /// on that route. Among scattered points less is lighter, by 3% in the plane.
  static constexpr double void_charge = 0.6;
  static constexpr double plane_charge = 0.42;
  static constexpr double space_charge = 0.5;
  /// A pair spans a void if its ends' isolation is under about this many times sqrt(epsilon).
  static constexpr double void_isolation = 0.25;
  /// With much slack the charge is too small to stop a connector that only just serves its pair.
  /// Across a void the next pair then fails too, and such connectors pile up, as in a sharp corner.
  /// So there a connector leaves a share of epsilon unused, which grows with it: 5% lighter on
  /// outlines.
  static constexpr double headroom_from = 0.2;
  static constexpr double most_headroom = 0.15;
  /// A choice is made in doubles, which see no less slack than this. The proof that follows is
  /// exact.
  static constexpr double least_epsilon = 1e-12;
  /// A choice leaves this share of epsilon to the reserve and to rounding.
  static constexpr double proof_room = 1 - 1e-4;

  struct Cost_model
  {
    double stretch;
    // Both are scaled so that the segment itself costs its length.
    double charge;
    double price;

    /// A candidate's part of the cost.
    double end_cost(const Candidate& candidate) const
    {
      return charge * candidate.travelled + (candidate.splits() ? price : 0);
    }
  };

  struct Choice
  {
    Candidate first;
    Candidate second;
  };

  /// A vertex, or else a place on the edge from `from` to `to`.
  struct End
  {
    Index from;
    Index to;
    P point;
    typename Network<P>::Pieces pieces{};

    bool splits() const { return from != to; }
  };

  struct Plan
  {
    End first;
    End second;
    NT route;
  };

  /// From 0 for a pair among scattered points to 1 for a pair that spans a void.
  double emptiness_for(double isolation) const
  {
    return 1 / (1 + squared(isolation / void_isolation) / m_epsilon);
  }

  double charge_for(double emptiness) const
  {
    const double least = m_network.point(0).size() == 2 ? plane_charge : space_charge;
    return least + (void_charge - least) * emptiness;
  }

  double stretch_for(double emptiness) const
  {
    const double headroom = std::clamp(m_epsilon - headroom_from, 0.0, most_headroom);
    // The power spares scattered points, which headroom only makes heavier.
    return 1 + m_epsilon * proof_room * (1 - headroom * squared(squared(emptiness)));
  }

  /// The cheapest connector, or nothing if none is cheaper than the straight segment.
  std::optional<Choice> choose(const Cost_model& costs)
  {
    std::optional<Choice> choice;
    double cost = 1;
    improve(costs, choice, cost);
    if (choice) {
      m_first_ends.zoom(choice->first, m_spacing);
      m_second_ends.zoom(choice->second, m_spacing);
      improve(costs, choice, cost);
    }
    return choice;
  }

  void improve(const Cost_model& costs, std::optional<Choice>& choice, double& cost)
  {
    const std::vector<Candidate>& second = m_second_ends.all();
    m_second_rows.clear();
    for (const Candidate& b : second)
      m_second_rows.push_back(b.travelled, costs.end_cost(b), b.place);
    vectorized([&] {
      for (const Candidate& a : m_first_ends.all()) {
        const double end_cost = costs.end_cost(a);
        // Positive if a connector from `a` is both short enough and cheaper than the best so far.
        const auto advantage = [&](const auto& b) {
          const double by_stretch = costs.stretch - a.travelled - b.first();
          const double by_cost = cost - end_cost - b.second();
          const double longest = by_stretch < by_cost ? by_stretch : by_cost;
          double room = longest * std::fabs(longest);
          for_each_axis(a.place,
                        [&](std::size_t i) { room -= squared(a.place[i] - b.coordinate(i)); });
          return room;
        };
        m_second_rows.for_each_scoring(advantage, [&](std::size_t i) {
          cost = end_cost + m_second_rows[i].second() + length(a.place, second[i].place);
          choice = {a, second[i]};
        });
      }
    });
  }

  std::optional<End> end_at(const Candidate& candidate) const
  {
    if (!candidate.splits())
      return End{candidate.from, candidate.from, m_network.point(candidate.from)};
    P point = m_network.rounding().representable(between(
        m_network.point(candidate.from), m_network.point(candidate.to), NT(candidate.share)));
    const auto pieces = m_network.pieces(candidate.from, candidate.to, point);
    if (!pieces)
      return std::nullopt;
    return End{candidate.from, candidate.to, std::move(point), *pieces};
  }

  NT travelled_to(const End& end, const Route_search<P>& search) const
  {
    const NT& travelled = search.label(end.from)->travelled;
    return end.splits() ? m_network.rounding().sum_above(travelled, end.pieces.first) : travelled;
  }

  std::optional<Plan> prove(const Choice& choice, const NT& bound,
                            const Route_search<P>& forward) const
  {
    const auto a = end_at(choice.first);
    const auto b = end_at(choice.second);
    if (!a || !b || a->point == b->point || ordered(a->from, a->to) == ordered(b->from, b->to))
      return std::nullopt;
    const Rounding<P>& rounding = m_network.rounding();
    const NT route = rounding.sum_above(
        rounding.sum_above(travelled_to(*a, forward), m_network.upper_length(a->point, b->point)),
        travelled_to(*b, m_backward));
    return route <= bound ? std::optional(Plan{*a, *b, route}) : std::nullopt;
  }

  /// Routes never grow, so a plan stays good as long as the edges that it splits are whole.
  Outcome<NT> carry_out(const Plan& plan, bool later)
  {
    if (!later)
      return {plan.route, build(plan)};
    const auto build_if_good = [this, plan] {
      const auto is_whole = [this](const End& end) {
        return !end.splits() || m_network.has_edge(end.from, end.to);
      };
      return is_whole(plan.first) && is_whole(plan.second) ? std::optional(build(plan))
                                                           : std::nullopt;
    };
    return {plan.route, {no_index, no_index}, build_if_good};
  }

  Edge build(const Plan& plan)
  {
    const Edge ends{vertex_at(plan.first), vertex_at(plan.second)};
    m_network.connect(ends.first, ends.second);
    return ends;
  }

  Index vertex_at(const End& end)
  {
    return end.splits() ? m_network.split(end.from, end.to, end.point, end.pieces, m_reserved)
                        : end.from;
  }

  Network<P>& m_network;
  double m_own_epsilon;
  NT m_slack;
  NT m_price;
  double m_epsilon = 0; ///< of the pair at work, with its slack
  double m_spacing = 0;
  typename Network<P>::Reserved_numbers m_reserved;
  Route_search<P> m_backward;
  Connector_ends<P> m_first_ends;
  Connector_ends<P> m_second_ends;
  Packed_rows<typename Connector_ends<P>::Local>
      m_second_rows; ///< the way travelled, the toll, the place
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_CONNECTOR_CONNECTOR_BUILDER_H
