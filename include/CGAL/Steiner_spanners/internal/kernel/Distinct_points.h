#ifndef CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DISTINCT_POINTS_H
#define CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DISTINCT_POINTS_H

#include <CGAL/Steiner_spanners/internal/ground/Instance.h>
#include <CGAL/Steiner_spanners/internal/kernel/Coordinates.h>
#include <CGAL/Steiner_spanners/internal/kernel/exact_routes.h>

#include <CGAL/Mpzf.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Steiner_spanners::internal {

/// The caller's points without their repeats, in order of first appearance, with exact predicates.
template <class FT>
class Distinct_points : public Exact_predicates
{
public:
  explicit Distinct_points(Coordinates<FT> coordinates) : m_coordinates(std::move(coordinates))
  {
    for (const Index first : first_copies()) {
      if (first == m_number.size())
        m_first_copy.push_back(first);
      m_number.push_back(first == m_number.size() ? size() - 1 : m_number[first]);
    }
  }

  const Coordinates<FT>& coordinates() const { return m_coordinates; }
  Index size() const { return count_of(m_first_copy); }
  Index input_size() const { return m_coordinates.size(); }
  std::size_t dimension() const { return m_coordinates.dimension(); }
  const FT* operator[](Index point) const { return m_coordinates[m_first_copy[point]]; }

  /// The distinct point that an input point is.
  Index number_of(std::size_t input) const { return m_number[input]; }
  Index first_copy(Index point) const { return m_first_copy[point]; }

  /// A place of the plane that has no coordinates of the kernel. `holds()` numbers these after the
  /// points.
  using Crossing = std::array<Exact<FT>, 2>;
  void add_crossing(const Crossing& crossing) { m_crossings.push_back(crossing); }
  const std::vector<Crossing>& crossings() const { return m_crossings; }

  int compare_lengths(const Edge& a, const Edge& b) const override
  {
#ifdef CGAL_HAS_MPZF
    // Ties are the rule on lattices, and this type decides them ten times as fast.
    if constexpr (std::is_same_v<FT, double>) {
      const auto convert = [](double x) { return Mpzf(x); };
      return CGAL::compare(squared_distance(a, convert), squared_distance(b, convert));
    }
#endif
    return CGAL::compare(squared_distance(a), squared_distance(b));
  }

  int compare_length(const Edge& a, const Wide_float& length) const override
  {
    return CGAL::compare(squared_distance(a), squared(to_field<Exact<FT>>(length)));
  }

  bool may_split([[maybe_unused]] const Edge& edge, [[maybe_unused]] Index point) const override
  {
    if constexpr (!std::is_floating_point_v<FT>) {
      const auto from_first = [&](Index p, std::size_t axis) {
        return FT((*this)[p][axis] - (*this)[edge.first][axis]);
      };
      for (std::size_t i = 0; i < dimension(); ++i)
        for (std::size_t j = 0; j < i; ++j)
          if (from_first(point, i) * from_first(edge.second, j) !=
              from_first(point, j) * from_first(edge.second, i))
            return false;
    }
    return true;
  }

  bool holds(const Edge& pair, const std::vector<Edge>& edges, const std::vector<Index>& point,
             const std::vector<Edge>& visible, const Required& required) const override
  {
    const Edge ends(point[pair.first], point[pair.second]);
    std::vector<Edge> spans = edges;
    for (Edge& span : spans)
      span = {point[span.first], point[span.second]};
    const auto decide = [&](const auto& square) {
      using ET = decltype(square(ends));
      const auto squares = [&](const std::vector<Edge>& some) {
        std::vector<ET> all(some.size());
        std::transform(some.begin(), some.end(), all.begin(), square);
        return all;
      };
      Root_sum<ET> bound;
      for (const Index e : exactly_shortest_route(ends, visible, squares(visible)))
        bound.push_back({ET(ET(1) + ET(required.epsilon)), square(visible[e])});
      if (required.slack > 0)
        bound.push_back({ET(required.slack), ET(1)});
      return has_route_within(bound, pair, edges, squares(spans));
    };
    // Where doubles are all there is, rationals are faster than `CORE::Expr`, and steadier.
    if constexpr (!is_rational<FT>) {
      const auto is_plain = [this](const Edge& span) { return rational_square(span).has_value(); };
      if (std::all_of(spans.begin(), spans.end(), is_plain) &&
          std::all_of(visible.begin(), visible.end(), is_plain))
        return decide([this](const Edge& span) { return rational_square(span).value_or(0); });
    }
    return decide([this](const Edge& span) { return Exact<FT>(squared_distance(span)); });
  }

private:
  /// The exact squared length of `span`, or nothing unless all its coordinates are doubles.
  std::optional<Gmpq> rational_square(const Edge& span) const
  {
    Gmpq sum = 0;
    for (std::size_t axis = 0; axis < dimension(); ++axis) {
      const std::optional<double> a = double_value((*this)[span.first][axis]);
      const std::optional<double> b = double_value((*this)[span.second][axis]);
      if (!a || !b)
        return std::nullopt;
      sum += CGAL::square(Gmpq(*a) - Gmpq(*b));
    }
    return sum;
  }
  template <class Convert>
  auto squared_distance(const Edge& pair, const Convert& convert) const
  {
    using Ring = decltype(convert(std::declval<FT>()));
    Ring sum(0);
    for (std::size_t axis = 0; axis < dimension(); ++axis)
      sum = sum +
            squared(Ring(convert((*this)[pair.first][axis]) - convert((*this)[pair.second][axis])));
    return sum;
  }

  Exact<FT> squared_distance(const Edge& pair) const
  {
    const auto coordinate = [this](Index point, std::size_t axis) {
      return point < size() ? exact_value((*this)[point][axis]) : m_crossings[point - size()][axis];
    };
    Exact<FT> sum(0);
    for (std::size_t axis = 0; axis < dimension(); ++axis)
      sum = sum + squared(Exact<FT>(coordinate(pair.first, axis) - coordinate(pair.second, axis)));
    return sum;
  }

  /// For each input point, the first that equals it. Doubles are hashed, which takes linear time.
  std::vector<Index> first_copies() const
  {
    std::vector<Index> first(input_size());
    std::vector<Index> first_of_number;
    Numbering<Small_vector<double, 3>> numbers;
    Small_vector<double, 3> key(dimension());
    for (Index i = 0; i < input_size(); ++i) {
      for (std::size_t axis = 0; axis < dimension(); ++axis) {
        const auto value = double_value(m_coordinates[i][axis]);
        if (!value)
          return first_copies_by_sorting();
        key[axis] = *value;
      }
      const Index number = numbers.insert(key);
      if (number == first_of_number.size())
        first_of_number.push_back(i);
      first[i] = first_of_number[number];
    }
    return first;
  }

  std::vector<Index> first_copies_by_sorting() const
  {
    const auto is_less = [this](Index a, Index b) {
      return std::lexicographical_compare(m_coordinates[a], m_coordinates[a + 1], m_coordinates[b],
                                          m_coordinates[b + 1]);
    };
    std::vector<Index> order = first_numbers(input_size());
    std::stable_sort(order.begin(), order.end(), is_less);
    std::vector<Index> first(input_size());
    for (Index k = 0; k < input_size(); ++k)
      first[order[k]] = k > 0 && !is_less(order[k - 1], order[k]) ? first[order[k - 1]] : order[k];
    return first;
  }

  Coordinates<FT> m_coordinates;
  std::vector<Index> m_number;
  std::vector<Index> m_first_copy;
  std::vector<Crossing> m_crossings;
};

} // namespace CGAL::Steiner_spanners::internal

#endif // CGAL_STEINER_SPANNERS_INTERNAL_KERNEL_DISTINCT_POINTS_H
