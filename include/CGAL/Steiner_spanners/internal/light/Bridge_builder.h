#ifndef CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_BRIDGE_BUILDER_H
#define CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_BRIDGE_BUILDER_H

#include <CGAL/Steiner_spanners/internal/geometry/Packed_rows.h>
#include <CGAL/Steiner_spanners/internal/light/Landings.h>
#include <CGAL/Steiner_spanners/internal/sweep/Pair_handler.h>

namespace CGAL::Steiner_spanners::internal {

/// Gives a pair that fails its check the cheapest new segment that makes it hold.
///
/// A segment ab that makes a route of length R for the pair (u, w) costs
///   |ab| + charge * (R - |uw|) / epsilon + price * (new Steiner points).
template <class P>
class alignas(128) Bridge_builder
{
public:
  using NT = Number<P>;

  Bridge_builder(Network<P>& network, double epsilon, const NT& steiner_point_price)
      : m_network(network), m_epsilon(std::max(epsilon, least_epsilon)),
        m_price(steiner_point_price),
        m_spacing(std::clamp(spacing_at_one * std::sqrt(std::sqrt(epsilon)), least_spacing,
                             spacing_at_one))
  {}

  /// The new route is booked at no more than `bound`. `isolation` is the sum of the distances from
  /// `u` and `w` to their nearest terminals.
  ///
  /// \pre `forward` has just failed to find a route from `u` to `w` within `bound`.
  Remedy<NT> bridge(Index u, Index w, const NT& bound, const NT& reach, const NT& isolation,
                    const Route_search<P>& forward)
  {
    if (const auto route = m_backward.find(m_network, w, u, bound))
      return {*route}; // the same route, summed in another order, just fits

    const P& origin = m_network.point(u);
    const NT inverse_unit = 1.0 / length(origin, m_network.point(w));
    const double emptiness = emptiness_for(as_double(isolation * inverse_unit));
    const Frame frame{origin, inverse_unit, stretch_for(emptiness), squared(reach)};
    const double charge = charge_for(emptiness) / m_epsilon;

    // Where rounding spoils a Steiner point, the vertices that are there may still serve.
    for (const double price : {clutter + as_double(m_price * inverse_unit), infinity}) {
      m_near.collect(m_network, forward, w, frame, m_spacing);
      m_far.collect(m_network, m_backward, u, frame, m_spacing);
      const auto choice = choose({frame.stretch, charge / (1 + charge), price / (1 + charge)});
      if (!choice)
        break;
      if (const auto remedy = build(*choice, bound, forward))
        return *remedy;
    }
    m_network.connect(u, w);
    return {m_network.booking(origin, m_network.point(w)), {u, w}};
  }

private:
  using Landing = typename Landings<P>::Landing;
  using Frame = typename Landings<P>::Frame;

  // Lengths are relative to the pair's distance. The figures are means over uniform, clustered,
  // road-like and curve-like sets, for epsilon from 0.01 to 0.5.

  /// Landings lie this far apart at epsilon = 1, and closer as its fourth root. At 0.25 the graphs
  /// are 1% heavier.
  static constexpr double spacing_at_one = 0.15;
  static constexpr double least_spacing = 0.02;
  /// The best bridge is looked for once more, this much finer: 4% lighter for a few more landings.
  static constexpr double zoom_ratio = 4;
  /// What a Steiner point costs even at no price. Less gains under 1%, with many more points.
  static constexpr double clutter = 0.02;
  /// The charge for excess where a pair spans a void, as across a curve: many more pairs will lean
  /// on that route. Among scattered points less is lighter, by 3% in the plane.
  static constexpr double void_charge = 0.6;
  static constexpr double plane_charge = 0.42;
  static constexpr double space_charge = 0.5;
  /// A pair spans a void if its ends' isolation is under about this many times sqrt(epsilon).
  static constexpr double void_isolation = 0.25;
  /// With much slack the charge is too small to stop a bridge that only just serves its pair.
  /// Across a void the next pair then fails too, and such bridges pile up, as in a sharp corner. So
  /// there a bridge leaves a share of epsilon unused, which grows with it: 5% lighter on outlines.
  static constexpr double headroom_from = 0.2;
  static constexpr double most_headroom = 0.15;
  /// A choice is made in doubles, which see no less slack than this. The proof that follows is
  /// exact.
  static constexpr double least_epsilon = 1e-12;
  /// A choice leaves this share of epsilon to the reserve and to rounding.
  static constexpr double proof_room = 1 - 1e-4;

  struct Tariff
  {
    double stretch;
    // Both are scaled so that the segment itself costs its length.
    double charge;
    double price;

    /// A landing's part of the cost.
    double toll(const Landing& landing) const
    {
      return charge * landing.travelled + (landing.splits() ? price : 0);
    }
  };

  struct Choice
  {
    Landing near;
    Landing far;
  };

  struct End
  {
    P point;
    NT travelled;
    typename Network<P>::Pieces pieces;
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

  /// Nothing, if no bridge is cheaper than the straight segment.
  std::optional<Choice> choose(const Tariff& tariff)
  {
    std::optional<Choice> choice;
    double cost = 1;
    improve(tariff, choice, cost);
    if (choice) {
      m_near.zoom(choice->near, m_spacing / zoom_ratio);
      m_far.zoom(choice->far, m_spacing / zoom_ratio);
      improve(tariff, choice, cost);
    }
    return choice;
  }

  void improve(const Tariff& tariff, std::optional<Choice>& choice, double& cost)
  {
    const std::vector<Landing>& far = m_far.all();
    m_far_rows.clear();
    for (const Landing& b : far)
      m_far_rows.push_back(b.travelled, tariff.toll(b), b.place);
    vectorized([&] {
      for (const Landing& a : m_near.all()) {
        const double toll = tariff.toll(a);
        // Positive if a bridge from `a` is both short enough and cheaper than the best so far.
        const auto advantage = [&](const auto& b) {
          const double by_stretch = tariff.stretch - a.travelled - b.first();
          const double by_cost = cost - toll - b.second();
          const double longest = by_stretch < by_cost ? by_stretch : by_cost;
          double room = longest * std::fabs(longest);
          for_each_axis(a.place,
                        [&](std::size_t i) { room -= squared(a.place[i] - b.coordinate(i)); });
          return room;
        };
        if (!m_far_rows.any_scores(advantage))
          continue;
        for (std::size_t i = 0; i < far.size(); ++i) {
          if (advantage(m_far_rows[i]) > 0) {
            cost = toll + m_far_rows[i].second() + length(a.place, far[i].place);
            choice = {a, far[i]};
          }
        }
      }
    });
  }

  std::optional<End> prepare(const Landing& landing, const Route_search<P>& search) const
  {
    const NT& travelled = search.label(landing.from)->travelled;
    if (!landing.splits())
      return End{m_network.point(landing.from), travelled, {}};
    const Rounding<P>& rounding = m_network.rounding();
    P point = rounding.representable(
        between(m_network.point(landing.from), m_network.point(landing.to), NT(landing.share)));
    const auto pieces = m_network.pieces(landing.from, landing.to, point);
    if (!pieces)
      return std::nullopt;
    return End{std::move(point), rounding.sum_above(travelled, pieces->first), *pieces};
  }

  /// Proves the route before it changes anything.
  std::optional<Remedy<NT>> build(const Choice& choice, const NT& bound,
                                  const Route_search<P>& forward)
  {
    const auto& [near, far] = choice;
    const auto a = prepare(near, forward);
    const auto b = prepare(far, m_backward);
    if (!a || !b || a->point == b->point ||
        ordered(near.from, near.to) == ordered(far.from, far.to))
      return std::nullopt;
    const Rounding<P>& rounding = m_network.rounding();
    const NT span = m_network.booking(a->point, b->point);
    const NT route = rounding.sum_above(rounding.sum_above(a->travelled, span), b->travelled);
    if (route > bound)
      return std::nullopt;
    const Edge ends{land(near, *a), land(far, *b)};
    m_network.connect(ends.first, ends.second);
    return Remedy<NT>{route, ends};
  }

  Index land(const Landing& landing, const End& end)
  {
    return landing.splits()
               ? m_network.split(landing.from, landing.to, end.point, end.pieces, m_stock)
               : landing.from;
  }

  Network<P>& m_network;
  double m_epsilon;
  NT m_price;
  double m_spacing;
  typename Network<P>::Stock m_stock;
  Route_search<P> m_backward;
  Landings<P> m_near;
  Landings<P> m_far;
  Packed_rows<typename Landings<P>::Local> m_far_rows; ///< the way travelled, the toll, the place
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_LIGHT_BRIDGE_BUILDER_H
